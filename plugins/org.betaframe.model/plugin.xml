<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="https://betaframe.org/expanded/1" class="org.betaframe.model.expanded.ExpandedPackage" genModel="model/expanded.genmodel"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="builder" name="Betaframe Builder" point="org.eclipse.core.resources.builders">
    <builder><run class="org.betaframe.ui.build.FrameBuilder"/></builder>
  </extension>
</plugin>

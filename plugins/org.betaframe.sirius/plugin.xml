<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.betaframe.sirius" name="Betaframe" class="org.betaframe.sirius.ViewpointComponent"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.betaframe.sirius.AfterInstalling"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.betaframe.sirius.open" name="Open in Sirius" description="Show a study as a Sirius diagram or table"
        categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.sirius.OpenInSirius"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.betaframe.ui.menu?after=additions">
      <command commandId="org.betaframe.sirius.open"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.betaframe.ui.editor.menu?after=additions">
      <command commandId="org.betaframe.sirius.open"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.betaframe.sirius.open">
        <visibleWhen><reference definitionId="org.betaframe.ui.studySelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>

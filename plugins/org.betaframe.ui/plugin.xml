<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Building -->
  <extension id="builder" name="Betaframe Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.betaframe.ui.build.FrameBuilder"/></builder>
  </extension>
  <extension id="nature" name="Betaframe" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.betaframe.ui.build.FrameNature"/></runtime>
    <builder id="org.betaframe.ui.builder"/>
  </extension>
  <extension id="problem" name="Betaframe Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="result" name="Betaframe Result" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="note" name="Betaframe Note" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="study" name="Betaframe Study" base-type="org.eclipse.core.runtime.text" file-extensions="frame"
        default-charset="UTF-8" describer="org.betaframe.ui.build.Encoding"/>
  </extension>

  <!-- The editor and the views -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.betaframe.ui.editor" name="Betaframe Editor" icon="icons/frame.svg" extensions="frame" default="true"
        class="org.betaframe.ui.editor.FrameEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.betaframe.ui.study"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.betaframe.ui.occurrence"/>
    <type name="org.betaframe.ui.note" super="org.eclipse.ui.workbench.texteditor.info" markerType="org.betaframe.ui.note"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.betaframe.ui.occurrence" label="Betaframe Occurrences" presentationLayer="4"
        textPreferenceKey="betaframeOccurrenceText" textPreferenceValue="true"
        textStylePreferenceKey="betaframeOccurrenceStyle" textStylePreferenceValue="BOX"
        overviewRulerPreferenceKey="betaframeOccurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="betaframeOccurrenceRuler" verticalRulerPreferenceValue="false"
        colorPreferenceKey="betaframeOccurrenceColour" colorPreferenceValue="150,150,150"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.betaframe.ui.views" name="Betaframe"/>
    <view id="org.betaframe.ui.frame" name="Frame" icon="icons/frame.svg" category="org.betaframe.ui.views" class="org.betaframe.ui.view.FrameView"/>
    <view id="org.betaframe.ui.results" name="Results" icon="icons/results.svg" category="org.betaframe.ui.views" class="org.betaframe.ui.view.ResultsView"/>
    <view id="org.betaframe.ui.plots" name="Plots" icon="icons/plots.svg" category="org.betaframe.ui.views" class="org.betaframe.ui.view.PlotsView"/>
    <view id="org.betaframe.ui.problems" name="Study Problems" icon="icons/problems.svg" category="org.betaframe.ui.views" class="org.betaframe.ui.view.ProblemsView"/>
    <view id="org.betaframe.ui.references.view" name="References" icon="icons/results.svg" category="org.betaframe.ui.views" class="org.betaframe.ui.view.ReferencesView"/>
    <view id="org.betaframe.ui.history" name="Study History" icon="icons/history.svg" category="org.betaframe.ui.views" class="org.betaframe.ui.history.HistoryView"/>
    <view id="org.betaframe.ui.changes" name="Study Changes" icon="icons/changes.svg" category="org.betaframe.ui.views" class="org.betaframe.ui.history.ChangesView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.betaframe.ui.problemsOfAStudy" name="Study Problems">
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldConfiguration id="org.betaframe.ui.selectedStudy" name="On the selected study" enabled="true" scope="ON_SELECTED_AND_CHILDREN"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.betaframe.ui.colours" label="Betaframe"/>
    <colorDefinition id="org.betaframe.ui.keyword" label="Keyword" value="127,0,85" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.declaration" label="Declared name" value="0,60,130" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.function" label="Function or type" value="0,100,110" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.argument" label="Argument name" value="105,105,120" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.number" label="Number" value="23,80,235" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.unit" label="Unit" value="170,85,0" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.string" label="Text" value="6,125,23" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.comment" label="Comment" value="100,130,110" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.result" label="Result in the text" value="20,105,170" categoryId="org.betaframe.ui.colours"/>
    <colorDefinition id="org.betaframe.ui.paper" label="Drawings (light or dark)" value="255,255,255" categoryId="org.betaframe.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.betaframe.ui.category" name="Betaframe"/>
    <command id="org.betaframe.ui.runAll" name="Run All Analyses" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.StudyCommands$RunAll"/>
    <command id="org.betaframe.ui.cancel" name="Cancel Analyses" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.StudyCommands$Cancel"/>
    <command id="org.betaframe.ui.report" name="Write Report" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.WriteReport"/>
    <command id="org.betaframe.ui.compare" name="Compare β with HEAD" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.history.GitCommands$CompareWithHead"/>
    <command id="org.betaframe.ui.compareWith" name="Compare β with a Revision..." categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.history.GitCommands$CompareWith"/>
    <command id="org.betaframe.ui.commit" name="Commit..." categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.history.GitCommands$Commit"/>
    <command id="org.betaframe.ui.showHistory" name="Show History" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.history.GitCommands$History"/>
    <command id="org.betaframe.ui.manual" name="Betaframe Manual" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.manual.ManualPages"/>
    <command id="org.betaframe.ui.install" name="Install Sirius or EGit..." categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.install.InstallOffer"/>
    <command id="org.betaframe.ui.outline" name="Quick Outline" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.editor.EditorCommands$QuickOutline"/>
    <command id="org.betaframe.ui.declaration" name="Open Declaration" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.editor.EditorCommands$OpenDeclaration"/>
    <command id="org.betaframe.ui.references" name="Find References" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.view.ReferencesView$Find"/>
    <command id="org.betaframe.ui.rename" name="Rename..." categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.editor.RenameCommand"/>
    <command id="org.betaframe.ui.format" name="Format" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.editor.EditorCommands$Format"/>
    <command id="org.betaframe.ui.comment" name="Toggle Comment" categoryId="org.betaframe.ui.category" defaultHandler="org.betaframe.ui.editor.EditorCommands$ToggleComment"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.betaframe.ui.editing" name="Editing a Betaframe Study" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+F11" commandId="org.betaframe.ui.runAll" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.betaframe.ui.declaration" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.betaframe.ui.references" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- On macOS, Option+Shift+R types ‰. -->
    <key sequence="M2+M3+R" platform="gtk" commandId="org.betaframe.ui.rename" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" platform="win32" commandId="org.betaframe.ui.rename" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+R" platform="cocoa" commandId="org.betaframe.ui.rename" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.betaframe.ui.outline" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F2" commandId="org.betaframe.ui.rename" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.betaframe.ui.format" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.betaframe.ui.comment" contextId="org.betaframe.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.betaframe.ui.studySelected">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IResource"><test property="org.eclipse.core.resources.extension" value="frame"/></adapt>
      </iterate>
    </definition>
    <definition id="org.betaframe.ui.atWork">
      <or>
        <with variable="activeEditorId"><equals value="org.betaframe.ui.editor"/></with>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.betaframe.ui.perspective"/></with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.betaframe.ui.menu" label="Study" mnemonic="y">
        <visibleWhen><reference definitionId="org.betaframe.ui.atWork"/></visibleWhen>
        <command commandId="org.betaframe.ui.runAll" icon="icons/run.svg"/>
        <command commandId="org.betaframe.ui.cancel" icon="icons/cancel.svg"/>
        <command commandId="org.betaframe.ui.report"/>
        <menu id="org.betaframe.ui.git" label="Git" mnemonic="G">
          <command commandId="org.betaframe.ui.commit"/>
          <command commandId="org.betaframe.ui.showHistory" icon="icons/history.svg"/>
          <command commandId="org.betaframe.ui.compare" icon="icons/changes.svg"/>
          <command commandId="org.betaframe.ui.compareWith"/>
        </menu>
        <separator name="additions" visible="true"/>
        <separator name="editing" visible="true"/>
        <command commandId="org.betaframe.ui.declaration"/>
        <command commandId="org.betaframe.ui.references"/>
        <command commandId="org.betaframe.ui.outline"/>
        <command commandId="org.betaframe.ui.rename"/>
        <command commandId="org.betaframe.ui.format"/>
        <command commandId="org.betaframe.ui.comment"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.betaframe.ui.editor.menu?after=additions">
      <command commandId="org.betaframe.ui.declaration"/>
      <command commandId="org.betaframe.ui.references"/>
      <command commandId="org.betaframe.ui.outline"/>
      <command commandId="org.betaframe.ui.rename"/>
      <command commandId="org.betaframe.ui.format"/>
      <command commandId="org.betaframe.ui.comment"/>
      <separator name="running" visible="true"/>
      <command commandId="org.betaframe.ui.runAll" icon="icons/run.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?before=additions">
      <command commandId="org.betaframe.ui.manual" icon="icons/frame.svg"/>
      <command commandId="org.betaframe.ui.install"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.betaframe.ui.commit" label="Commit to Git...">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource"><test property="org.eclipse.core.resources.projectNature" value="org.betaframe.ui.nature"/></adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.betaframe.ui.showHistory" label="Show Study History">
        <visibleWhen><reference definitionId="org.betaframe.ui.studySelected"/></visibleWhen>
      </command>
      <command commandId="org.betaframe.ui.compare">
        <visibleWhen><reference definitionId="org.betaframe.ui.studySelected"/></visibleWhen>
      </command>
      <command commandId="org.betaframe.ui.report">
        <visibleWhen><reference definitionId="org.betaframe.ui.studySelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Getting started -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.betaframe.ui.perspective" name="Betaframe" icon="icons/frame.svg" class="org.betaframe.ui.start.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.betaframe.ui.wizards" name="Betaframe"/>
    <wizard id="org.betaframe.ui.new.project" name="Betaframe Project" icon="icons/frame.svg" category="org.betaframe.ui.wizards"
        class="org.betaframe.ui.start.ProjectWizard" project="true"/>
    <wizard id="org.betaframe.ui.new.study" name="Betaframe Study" icon="icons/frame.svg" category="org.betaframe.ui.wizards"
        class="org.betaframe.ui.start.StudyWizard"/>
    <wizard id="org.betaframe.ui.new.examples" name="Betaframe Examples" icon="icons/frame.svg" category="org.betaframe.ui.wizards"
        class="org.betaframe.ui.start.ProjectWizard$Examples" project="true"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.betaframe.ui.imports" name="Betaframe"/>
    <wizard id="org.betaframe.ui.import" name="Model from a SAF Workbook or CSV Tables" icon="icons/frame.svg" category="org.betaframe.ui.imports"
        class="org.betaframe.ui.start.ImportWizard">
      <description>Write a study from the model of another program.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.betaframe.ui.start.Welcome"/>
  </extension>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.betaframe.ui.start.Splash"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Betaframe" application="org.betaframe.ui.workbench">
      <property name="appName" value="Betaframe"/>
      <property name="aboutText" value="Betaframe: structural reliability of frames. Eclipse Public License 2.0."/>
      <property name="windowImages" value="icons/frame.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>

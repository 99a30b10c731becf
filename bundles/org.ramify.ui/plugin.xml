<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Ramify">
      <property name="appName" value="Ramify"/>
      <property name="aboutText" value="Ramify&#10;&#10;Reliability, availability, maintainability and safety of machines and people."/>
      <property name="aboutImage" value="icons/banner.svg"/>
      <property name="windowImages" value="icons/ramify.svg,icons/banner.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="org.ramify.ui.welcome" class="org.ramify.ui.help.Welcome" icon="icons/ramify.svg" label="Welcome"/>
    <introProductBinding introId="org.ramify.ui.welcome" productId="org.ramify.ui.product"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ramify.ui.perspective" name="Ramify" class="org.ramify.ui.RamifyPerspective" icon="icons/ramify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <!-- These need Eclipse's help system or its native launcher, which the product does not have. -->
    <perspectiveExtension targetID="org.ramify.ui.perspective">
      <hiddenMenuItem id="org.eclipse.ui.help.helpContents"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpSearch"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
      <hiddenMenuItem id="org.eclipse.ui.file.openWorkspace"/>
      <hiddenMenuItem id="org.eclipse.ui.file.restartWorkbench"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.ramify.ui.views" name="Ramify"/>
    <view id="org.ramify.ui.results" name="Results" category="org.ramify.ui.views" class="org.ramify.ui.analyse.ResultsView" icon="icons/results.svg"/>
    <view id="org.ramify.ui.diagram" name="Diagram" category="org.ramify.ui.views" class="org.ramify.ui.diagram.DiagramView" icon="icons/diagram.svg"/>
    <view id="org.ramify.ui.references" name="References" category="org.ramify.ui.views" class="org.ramify.ui.editor.ReferencesView" icon="icons/element.svg"/>
    <view id="org.ramify.ui.manual" name="Manual" category="org.ramify.ui.views" class="org.ramify.ui.help.ManualView" icon="icons/manual.svg"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ramify.ui.rams" name="Ramify model" base-type="org.eclipse.core.runtime.text" file-extensions="rams" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.ramify.ui.rams" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon icon="icons/ramify.svg" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.ramify.ui.editor.Colouring" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.ramify.ui.editor.LiveProblems" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.ramify.ui.editor.Folding" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.ramify.ui.editor.Occurrences" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.ramify.ui.editor.ContentAssist" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.ramify.ui.editor.QuickAssist" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider class="org.ramify.ui.editor.Hovers" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.ramify.ui.editor.Indentation" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="org.ramify.ui.editor.Brackets" contentType="org.ramify.ui.rams"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.ramify.ui.declarations" name="Ramify element" class="org.ramify.ui.editor.Declarations" targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.ramify.ui.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.ramify.ui.colours" label="Ramify"/>
    <colorDefinition id="org.ramify.ui.keyword" label="Keywords" categoryId="org.ramify.ui.colours" value="107,63,181"/>
    <colorDefinition id="org.ramify.ui.number" label="Numbers" categoryId="org.ramify.ui.colours" value="160,85,0"/>
    <colorDefinition id="org.ramify.ui.string" label="Text" categoryId="org.ramify.ui.colours" value="21,101,176"/>
    <colorDefinition id="org.ramify.ui.comment" label="Comments" categoryId="org.ramify.ui.colours" value="85,115,95"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- The builder -->
  <extension id="nature" name="Ramify" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.ramify.ui.build.RamifyNature"/></runtime>
    <builder id="org.ramify.ui.builder"/>
  </extension>
  <extension id="builder" name="Ramify checks" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.ramify.ui.build.ModelBuilder"/></builder>
  </extension>
  <extension id="problem" name="Ramify problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
    <attribute name="fixes"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ramify.ui.problem" class="org.ramify.ui.build.MarkerFixes"/>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ramify.ui.wizards" name="Ramify"/>
    <wizard id="org.ramify.ui.newProject" name="Ramify Project" category="org.ramify.ui.wizards" class="org.ramify.ui.wizards.NewProjectWizard" icon="icons/ramify.svg" project="true"/>
    <wizard id="org.ramify.ui.newExample" name="Ramify Example" category="org.ramify.ui.wizards" class="org.ramify.ui.wizards.ExampleWizard" icon="icons/ramify.svg" project="true"/>
    <wizard id="org.ramify.ui.newModel" name="Ramify Model File" category="org.ramify.ui.wizards" class="org.ramify.ui.wizards.NewModelWizard" icon="icons/ramify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.ramify.ui.wizards" name="Ramify"/>
    <wizard id="org.ramify.ui.import" name="Import a Model" category="org.ramify.ui.wizards" class="org.ramify.ui.wizards.ImportWizard" icon="icons/ramify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.ramify.ui.wizards" name="Ramify"/>
    <wizard id="org.ramify.ui.export" name="Export a Model" category="org.ramify.ui.wizards" class="org.ramify.ui.wizards.ExportWizard" icon="icons/ramify.svg"/>
    <wizard id="org.ramify.ui.report" name="Write a Report" category="org.ramify.ui.wizards" class="org.ramify.ui.wizards.ReportWizard" icon="icons/results.svg"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ramify.ui.inEditor">
      <with variable="activePart"><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></with>
      <with variable="activeEditorInput"><test property="org.ramify.ui.isModel" forcePluginActivation="false"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.ramify.ui.inputs" namespace="org.ramify.ui" properties="isModel" type="org.eclipse.ui.IEditorInput" class="org.ramify.ui.editor.InputTester"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.ramify.ui.commands" name="Ramify"/>
    <command id="org.ramify.ui.analyse" name="Analyse" description="Run analyses of the element, file or project" categoryId="org.ramify.ui.commands" defaultHandler="org.ramify.ui.analyse.AnalyseHandler">
      <commandParameter id="element" name="EMF address of the element" optional="true"/>
    </command>
    <command id="org.ramify.ui.showInText" name="Show in Text" categoryId="org.ramify.ui.commands" defaultHandler="org.ramify.ui.ShowInTextHandler">
      <commandParameter id="element" name="EMF address of the element" optional="true"/>
    </command>
    <command id="org.ramify.ui.addNature" name="Check Ramify Models on Save" categoryId="org.ramify.ui.commands"/>
    <command id="org.ramify.ui.format" name="Format" categoryId="org.ramify.ui.commands"/>
    <command id="org.ramify.ui.toggleComment" name="Toggle Comment" categoryId="org.ramify.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ramify.ui.analyse" icon="icons/analyse.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ramify.ui.format" class="org.ramify.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.ramify.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.ramify.ui.toggleComment" class="org.ramify.ui.editor.CommentHandler">
      <activeWhen><reference definitionId="org.ramify.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.rename" class="org.ramify.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.ramify.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.ramify.ui.editor.ReferencesView$Handler">
      <activeWhen><reference definitionId="org.ramify.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.ramify.ui.addNature" class="org.ramify.ui.build.RamifyNature$AddHandler">
      <activeWhen>
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IProject">
            <test property="org.eclipse.core.resources.open"/>
            <not><test property="org.eclipse.core.resources.projectNature" value="org.ramify.ui.nature"/></not>
          </adapt>
        </iterate>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ramify.ui.analyse" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ramify.ui.format" sequence="M1+M2+F" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ramify.ui.toggleComment" sequence="M1+/" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.rename" sequence="M2+M3+R" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.ramify.ui.menu" label="Ramify" mnemonic="R">
        <command commandId="org.ramify.ui.analyse" label="Analyse..." mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.export" icon="icons/results.svg">
          <parameter name="exportWizardId" value="org.ramify.ui.report"/>
        </command>
        <separator name="exchange" visible="true"/>
        <command commandId="org.eclipse.ui.newWizard" icon="icons/ramify.svg">
          <parameter name="newWizardId" value="org.ramify.ui.newExample"/>
        </command>
        <command commandId="org.eclipse.ui.file.import">
          <parameter name="importWizardId" value="org.ramify.ui.import"/>
        </command>
        <command commandId="org.eclipse.ui.file.export">
          <parameter name="exportWizardId" value="org.ramify.ui.export"/>
        </command>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.ramify.ui.toolbar" label="Ramify">
        <command commandId="org.ramify.ui.analyse" label="Analyse" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.main">
      <command commandId="org.eclipse.ui.views.showView" label="Ramify Manual" mnemonic="M" icon="icons/manual.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ramify.ui.manual"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
      <command commandId="org.ramify.ui.analyse" label="Analyse...">
        <visibleWhen><reference definitionId="org.ramify.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.ramify.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.edit.rename" label="Rename...">
        <visibleWhen><reference definitionId="org.ramify.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.ramify.ui.format" label="Format">
        <visibleWhen><reference definitionId="org.ramify.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.ramify.ui.toggleComment" label="Toggle Comment">
        <visibleWhen><reference definitionId="org.ramify.ui.inEditor"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.ramify.ui.analyse" label="Analyse...">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.projectNature" value="org.ramify.ui.nature"/>
                <test property="org.eclipse.core.resources.extension" value="rams"/>
              </or>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.ramify.ui.addNature"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
  </extension>
</plugin>

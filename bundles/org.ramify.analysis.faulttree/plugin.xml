<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramify.analysis.analyses">
    <analysis id="fault-tree" label="Fault tree" element="FaultTree" options="cutSets, exact"
        class="org.ramify.analysis.faulttree.FaultTreeAnalysis"/>
    <analysis id="block-diagram" label="Block diagram" element="BlockDiagram"
        class="org.ramify.analysis.faulttree.BlockDiagramAnalysis"/>
  </extension>
  <extension point="org.ramify.analysis.validators">
    <validator element="CommonCause" class="org.ramify.analysis.faulttree.CommonCauseValidator"/>
    <validator element="FaultTree" class="org.ramify.analysis.faulttree.LogicPitfalls"/>
    <validator element="BlockDiagram" class="org.ramify.analysis.faulttree.LogicPitfalls"/>
    <validator element="Component" class="org.ramify.analysis.faulttree.PartsUpkeep"/>
    <validator element="Block" class="org.ramify.analysis.faulttree.NetworkValidator"/>
  </extension>
  <extension point="org.ramify.analysis.derivations">
    <derivation element="FaultTree" class="org.ramify.analysis.faulttree.BlockDiagramDerivation"/>
  </extension>
</plugin>

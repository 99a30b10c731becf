<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramify.analysis.analyses">
    <analysis id="fault-tree" label="Dynamic fault tree" element="FaultTree" options="states, trials"
        class="org.ramify.analysis.dynamic.DynamicTreeAnalysis"/>
  </extension>
  <extension point="org.ramify.analysis.validators">
    <validator element="FaultTree" class="org.ramify.analysis.dynamic.DynamicTreeValidator"/>
  </extension>
  <extension point="org.ramify.analysis.libraries">
    <library model="ramify.handbook" label="Handbook failure rates" resource="library/handbook.rams"/>
  </extension>
</plugin>

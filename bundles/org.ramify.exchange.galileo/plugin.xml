<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramify.analysis.formats">
    <format id="galileo" label="Galileo" extensions="dft" options="tree"
        importer="org.ramify.exchange.galileo.GalileoImporter"
        exporter="org.ramify.exchange.galileo.GalileoExporter"/>
  </extension>
</plugin>

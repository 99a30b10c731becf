<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramify.analysis.formats">
    <format id="spreadsheet" label="FMEA worksheet or maintenance records" extensions="xlsx, xlsm, csv, tsv"
        options="encoding, decimal, sheet, by, cost, column.*"
        importer="org.ramify.exchange.worksheet.SpreadsheetImporter"/>
  </extension>
</plugin>

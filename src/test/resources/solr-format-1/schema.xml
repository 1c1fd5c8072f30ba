<?xml version="1.0" encoding="UTF-8"?>
<!-- Nomen analyses names itself, so every field is a plain string or number. -->
<schema name="nomen" version="1.6">
  <uniqueKey>id</uniqueKey>
  <fieldType name="string" class="solr.StrField" omitNorms="true" omitTermFreqAndPositions="true"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>

  <field name="id" type="string" indexed="true" stored="true" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="rank" type="long" indexed="true" stored="true"/>
  <field name="keys" type="string" indexed="true" stored="false" multiValued="true"/>
  <field name="filing" type="string" indexed="true" stored="false" docValues="true"/>
  <!-- A packed name or record in Base64, or the index's state. -->
  <field name="content" type="string" indexed="false" stored="true"/>
</schema>

<?xml version="1.0" encoding="UTF-8"?>
<schema name="names" version="1.6">
  <uniqueKey>id</uniqueKey>
  <!-- Doc values let Solr return these two without unpacking the stored record. -->
  <field name="id" type="string" indexed="true" stored="true" docValues="true" required="true"/>
  <field name="heading" type="string" indexed="false" stored="true" docValues="true"/>
  <field name="record" type="string" indexed="false" stored="true"/>
  <field name="heading_words" type="words" stored="false"/>
  <field name="heading_prefixes" type="prefixes" stored="false"/>
  <field name="other_words" type="words" stored="false" multiValued="true"/>
  <field name="other_prefixes" type="prefixes" stored="false" multiValued="true"/>
  <copyField source="heading" dest="heading_words"/>
  <copyField source="heading" dest="heading_prefixes"/>
  <copyField source="other_words" dest="other_prefixes"/>

  <fieldType name="string" class="solr.StrField"/>
  <!-- No query is a phrase, so positions are left out. -->
  <fieldType name="words" class="solr.TextField" omitPositions="true">
    <analyzer>
      <tokenizer name="icu"/>
      <filter name="icuTransform" id="Any-Latin"/>
      <filter name="icuFolding"/>
    </analyzer>
  </fieldType>
  <fieldType name="prefixes" class="solr.TextField" omitPositions="true">
    <analyzer type="index">
      <tokenizer name="icu"/>
      <filter name="icuTransform" id="Any-Latin"/>
      <filter name="icuFolding"/>
      <filter name="edgeNGram" minGramSize="1" maxGramSize="25" preserveOriginal="true"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="icu"/>
      <filter name="icuTransform" id="Any-Latin"/>
      <filter name="icuFolding"/>
    </analyzer>
  </fieldType>
</schema>

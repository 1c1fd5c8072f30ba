<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>
  <indexConfig>
    <ramBufferSizeMB>256</ramBufferSizeMB>
  </indexConfig>
  <!-- A bulk load: no update log, and one commit at the end. -->
  <updateHandler class="solr.DirectUpdateHandler2"/>

  <!-- The caches are those of Solr's default configuration. -->
  <query>
    <filterCache size="512" initialSize="512" autowarmCount="0"/>
    <queryResultCache size="512" initialSize="512" autowarmCount="0"/>
    <documentCache size="512" initialSize="512" autowarmCount="0"/>
    <enableLazyFieldLoading>true</enableLazyFieldLoading>
  </query>
  <requestDispatcher>
    <httpCaching never304="true"/>
  </requestDispatcher>

  <initParams path="/suggest,/lookup">
    <lst name="defaults">
      <str name="defType">edismax</str>
      <str name="q.op">AND</str>
      <str name="mm">100%</str>
      <str name="sow">true</str>
      <str name="fl">id,heading</str>
      <int name="rows">10</int>
      <!-- Nomen gives no total, so Solr need not count one. -->
      <int name="minExactCount">10</int>
      <str name="omitHeader">true</str>
      <str name="indent">false</str>
    </lst>
  </initParams>
  <requestHandler name="/suggest" class="solr.SearchHandler">
    <lst name="defaults"><str name="qf">heading_prefixes^5 other_prefixes</str></lst>
    <arr name="components"><str>query</str></arr>
  </requestHandler>
  <requestHandler name="/lookup" class="solr.SearchHandler">
    <lst name="defaults"><str name="qf">heading_words^5 other_words</str></lst>
    <arr name="components"><str>query</str></arr>
  </requestHandler>
</config>

<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.0</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <indexConfig>
    <mergePolicyFactory class="org.apache.solr.index.SortingMergePolicyFactory">
      <str name="sort">rank asc</str>
      <str name="wrapped.prefix">inner</str>
      <str name="inner.class">org.apache.solr.index.TieredMergePolicyFactory</str>
    </mergePolicyFactory>
  </indexConfig>
  <updateHandler class="solr.DirectUpdateHandler2">
    <!-- An acknowledged write is on disk on every live replica. -->
    <updateLog>
      <str name="syncLevel">fsync</str>
    </updateLog>
    <!-- Only Nomen's own commit makes a change visible. -->
    <autoCommit>
      <maxTime>60000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>
  <query>
    <filterCache size="256" autowarmCount="0"/>
  </query>
  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="echoParams">none</str>
    </lst>
  </requestHandler>
</config>

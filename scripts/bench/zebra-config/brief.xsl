<?xml version="1.0" encoding="UTF-8"?>
<!-- A hit: the record's id and heading. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:m="http://www.loc.gov/MARC21/slim" exclude-result-prefixes="m">
  <xsl:output omit-xml-declaration="yes" encoding="UTF-8"/>
  <xsl:template match="/m:record">
    <xsl:variable name="block" select="2 - count(m:controlfield[@tag='008'][1])"/>
    <hit id="{m:controlfield[@tag='001']}">
      <xsl:for-each select="m:datafield[starts-with(@tag, $block)][1]/m:subfield[not(contains('0123456789iw', @code))]">
        <xsl:value-of select="concat(., ' ')"/>
      </xsl:for-each>
    </hit>
  </xsl:template>
</xsl:stylesheet>

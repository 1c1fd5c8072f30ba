<?xml version="1.0" encoding="UTF-8"?>
<dom xmlns="http://indexdata.com/zebra-2.0">
  <input><marc inputcharset="utf-8"/></input>
  <extract><xslt stylesheet="index.xsl"/></extract>
  <retrieve name="brief"><xslt stylesheet="brief.xsl"/></retrieve>
</dom>

<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- Stops at a value for which sawmill rejects its record. Only this is caught by try. -->
  <xsl:function name="saw:reject" as="item()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="error(xs:QName('saw:bad-record'), '&quot;' || $text || '&quot; ' || $reason)"/>
  </xsl:function>

  <!-- Stops at a text that sawmill may read, and this code cannot. -->
  <xsl:function name="saw:give-up" as="item()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="error(xs:QName('saw:input'),
        '&quot;' || $text || '&quot; ' || $reason || ', and only sawmill can tell what it means')"/>
  </xsl:function>

  <!-- Nothing where sawmill would reject the record. -->
  <xsl:function name="saw:attempt" as="xs:string?">
    <xsl:param name="compute" as="function(*)"/>
    <xsl:try select="$compute()"><xsl:catch errors="saw:bad-record"/></xsl:try>
  </xsl:function>

  <!-- The first that is not empty. One that may fail is a function. -->
  <xsl:function name="saw:coalesce" as="xs:string?">
    <xsl:param name="options" as="array(*)"/>
    <xsl:sequence select="fold-left($options?*, (), function($found, $option) {
        if ($found) then $found else head((if ($option instance of function(*)) then $option() else $option, $found)) })"/>
  </xsl:function>

  <xsl:function name="saw:code-table" as="map(*)">
    <xsl:param name="pairs" as="array(*)"/>
    <xsl:sequence select="map:merge($pairs?* ! map { ?1: ?2 })"/>
  </xsl:function>

  <!-- The default, if there is one, is in brackets. It is evaluated even where it is not needed. -->
  <xsl:function name="saw:map-code" as="xs:string?">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:param name="codes" as="map(*)"/>
    <xsl:param name="otherwise" as="array(*)"/>
    <xsl:variable name="choices" as="array(*)" select="array:join(([$code ! $codes(.)], $otherwise))"/>
    <xsl:variable name="choice" as="xs:integer" select="if ($code ! map:contains($codes, .)) then 1 else array:size($otherwise) + 1"/>
    <xsl:sequence select="if ($code and array:size($otherwise) eq 0 and not(map:contains($codes, $code)))
        then saw:reject($code, 'is not among the codes') else $choices($choice)"/>
  </xsl:function>

  <xsl:function name="saw:null-if" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="placeholders" as="xs:string*"/>
    <xsl:sequence select="$text[not(. = $placeholders)]"/>
  </xsl:function>

</xsl:stylesheet>

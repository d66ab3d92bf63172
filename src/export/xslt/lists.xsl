<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- In a list each value is in brackets, so that a null keeps its place. -->
  <xsl:function name="saw:each-value" as="array(*)*">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="$items ! [saw:value(.)]"/>
  </xsl:function>

  <!-- Sorts texts by the keys beside them: numbers, then other texts, and in either direction no key last. -->
  <xsl:function name="saw:sorted-by-keys" as="array(*)*">
    <xsl:param name="pairs" as="array(*)*"/>
    <xsl:param name="direction" as="xs:string"/>
    <xsl:for-each select="$pairs[?2] ! array:append(., saw:parse-number(?2))">
      <xsl:sort select="head((?3?sign, 2))" order="{$direction}"/>
      <xsl:sort select="sum(?3 ! (?sign * ?magnitude))" order="{$direction}"/>
      <xsl:sort select="if (?3?sign = -1) then translate(?3?digits, '0123456789', '9876543210') || ':'
          else head((?3?digits, ?2))" order="{$direction}"/>
      <xsl:sequence select="."/>
    </xsl:for-each>
    <xsl:sequence select="$pairs[not(?2)]"/>
  </xsl:function>

  <xsl:function name="saw:join-list" as="xs:string?">
    <xsl:param name="list" as="array(*)*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:sequence select="let $texts := $list?1 return string-join($texts, $separator)[exists($texts)]"/>
  </xsl:function>

  <xsl:function name="saw:json-list" as="xs:string">
    <xsl:param name="list" as="array(*)*"/>
    <xsl:sequence select="'[' || string-join($list ! head((?1 ! saw:json-string(.), 'null')), ',') || ']'"/>
  </xsl:function>

  <xsl:function name="saw:sum-of" as="xs:string?">
    <xsl:param name="list" as="array(*)*"/>
    <xsl:variable name="numbers" as="map(*)*" select="$list ! saw:read-decimal(?1)"/>
    <xsl:sequence select="saw:write-decimal(
        fold-left(tail($numbers), head($numbers), function($total, $next) { saw:decimal-sum($next, $total) }))"/>
  </xsl:function>

  <!-- The first that no other lies beyond, as it is spelled. -->
  <xsl:function name="saw:extreme" as="xs:string?">
    <xsl:param name="list" as="array(*)*"/>
    <xsl:param name="direction" as="xs:integer"/>
    <xsl:variable name="keyed" as="map(*)*" select="for $text in ($list ! saw:trim(?1))[.] return map { 'text': $text, 'key': head((
        $text[contains(., ',')] ! saw:attempt(function() { saw:write-decimal(saw:read-decimal($text)) }), $text)) }"/>
    <xsl:sequence select="fold-left(tail($keyed), head($keyed), function($best, $next) {
        let $lead := $direction * saw:order($next?key, $best?key) return
        if (empty($lead)) then saw:reject($next?text, 'has no order with the others: only some are numbers')
        else if ($lead gt 0) then $next else $best })?text"/>
  </xsl:function>

  <xsl:function name="saw:least-of" as="xs:string?">
    <xsl:param name="list" as="array(*)*"/>
    <xsl:sequence select="saw:extreme($list, -1)"/>
  </xsl:function>

  <xsl:function name="saw:greatest-of" as="xs:string?">
    <xsl:param name="list" as="array(*)*"/>
    <xsl:sequence select="saw:extreme($list, 1)"/>
  </xsl:function>

</xsl:stylesheet>

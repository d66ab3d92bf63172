<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- The value of the first item: its text, or nothing for xsi:nil and placeholders. -->
  <xsl:function name="saw:value" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="head($items) ! (
        if (. instance of map(*)) then (if (exists(?write)) then ?write('compact') else ?text)
        else if (. instance of document-node() or @xsi:nil/normalize-space() = ('true', '1')) then ()
        else saw:trim(string())[not(. = $saw:nulls)])"/>
  </xsl:function>

  <xsl:function name="saw:values-of" as="xs:string*">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="$items ! saw:value(.)"/>
  </xsl:function>

  <xsl:function name="saw:name-of" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="head($items) ! (if (. instance of node()) then local-name()[.] else ?name)"/>
  </xsl:function>

  <xsl:function name="saw:count-of" as="xs:string">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="string(count($items))"/>
  </xsl:function>

  <!-- Gives the position of an item, from 1, among the siblings that pass the test, or else that have its name.
       Long lists of siblings are counted once. -->
  <xsl:function name="saw:numbering" as="function(*)">
    <xsl:param name="test" as="xs:string*"/>
    <xsl:variable name="counted" as="map(*)">
      <xsl:map>
        <xsl:for-each select="$saw:root//*[*[33]]">
          <xsl:iterate select="saw:children(.)">
            <xsl:param name="counts" as="map(*)" select="map {}"/>
            <xsl:variable name="labels" as="xs:string*" select="saw:labels(.)"/>
            <xsl:variable name="group" as="xs:string" select="head(($test, $labels[2]))"/>
            <xsl:variable name="next" as="xs:integer" select="sum(($counts($group), 1))"/>
            <xsl:map-entry key="generate-id()" select="$next"/>
            <xsl:next-iteration>
              <xsl:with-param name="counts"
                  select="if (empty($test) or $labels = $test) then map:put($counts, $group, $next) else $counts"/>
            </xsl:next-iteration>
          </xsl:iterate>
        </xsl:for-each>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="function($items) { head($items)[not(. instance of document-node())] ! string(
        if (. instance of map(*) and (empty($test) or ?kind = 'piece')) then ?position
        else if (. instance of node() and ../*[33]) then $counted(generate-id())
        else if (empty($test)) then (let $name := node-name() return count(preceding-sibling::*[node-name() eq $name]) + 1)
        else count(saw:preceding(.)[saw:labels(.) = $test]) + 1) }"/>
  </xsl:function>

  <!-- The text of an element without that of its children. -->
  <xsl:function name="saw:own-text" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="head($items)[exists(saw:value(.))] ! (
        if (saw:node-of(.) instance of element()) then saw:trim(string-join(saw:node-of(.)/text()))
        else if (. instance of map(*) and ?kind = 'piece') then () else saw:value(.))"/>
  </xsl:function>

  <xsl:function name="saw:untrimmed" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="head($items)[exists(saw:value(.))] ! head((saw:node-of(.) ! string(), saw:own-text(.)))"/>
  </xsl:function>

  <!-- A stylesheet knows the URI of its input. Whether a % in that is an escape depends on who made it. -->
  <xsl:function name="saw:file-name" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:variable name="uri" as="xs:string" select="string(base-uri($saw:root))"/>
    <xsl:sequence select="head($items) ! (if (matches($uri, '/[^/%]+$')) then tokenize($uri, '/')[last()]
        else saw:give-up($uri, 'is no URI that ends in a file name without escapes'))"/>
  </xsl:function>

  <!-- Without the endings of a packing, and then without one more. -->
  <xsl:function name="saw:file-stem" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="saw:file-name($items) ! replace(., '(.)(\.(gz|gzip|bz2|xz|zst|zstd))+$', '$1', 'i')
        ! replace(., '(.)\.[^.]*$', '$1')"/>
  </xsl:function>

  <xsl:function name="saw:exists" as="xs:boolean">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="some $item in $items satisfies $item instance of document-node() or exists(saw:value($item))"/>
  </xsl:function>

  <xsl:function name="saw:is-same" as="xs:boolean">
    <xsl:param name="left" as="item()*"/>
    <xsl:param name="right" as="item()*"/>
    <xsl:sequence select="saw:identity-of($left) = saw:identity-of($right)"/>
  </xsl:function>

  <xsl:function name="saw:is-equal" as="xs:boolean">
    <xsl:param name="left" as="xs:string*"/>
    <xsl:param name="right" as="xs:string*"/>
    <xsl:sequence select="$left = $right"/>
  </xsl:function>

  <!-- A test for values that are the same for all rows. -->
  <xsl:function name="saw:set-of" as="function(*)">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:variable name="known" as="map(*)" select="map:merge($texts ! map { .: true() })"/>
    <xsl:sequence select="function($side) { some $text in $side satisfies $known($text) }"/>
  </xsl:function>

  <xsl:function name="saw:has-text" as="xs:boolean">
    <xsl:param name="left" as="xs:string*"/>
    <xsl:param name="how" as="xs:string"/>
    <xsl:param name="right" as="xs:string*"/>
    <xsl:sequence select="some $text in $left, $part in $right satisfies
        if ($how = 'starts with') then starts-with($text, $part)
        else if ($how = 'ends with') then ends-with($text, $part) else contains($text, $part)"/>
  </xsl:function>

  <!-- A number of any size as sign * 0.digits * 10^magnitude. -->
  <xsl:function name="saw:parse-number" as="map(*)?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="parts" select="tokenize($text, '[eE]')"/>
    <xsl:if test="matches($text, '^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$') and $parts[2] castable as xs:int?">
      <xsl:variable name="digits" select="replace(translate($parts[1], '-+.', ''), '^0+', '')"/>
      <xsl:sequence select="if ($digits = '') then map { 'sign': 0, 'digits': '', 'magnitude': 0 } else map {
          'sign': if (starts-with($text, '-')) then -1 else 1,
          'digits': replace($digits, '0+$', ''),
          'magnitude': string-length($digits) - string-length(substring-after($parts[1], '.')) + sum(xs:integer($parts[2])) }"/>
    </xsl:if>
  </xsl:function>

  <!-- Numbers by value and other texts by code point. A number and a text have no order. -->
  <xsl:function name="saw:order" as="xs:integer?">
    <xsl:param name="left" as="xs:string"/>
    <xsl:param name="right" as="xs:string"/>
    <xsl:sequence select="let $a := saw:parse-number($left), $b := saw:parse-number($right) return
        if (exists($a) and exists($b)) then head((($a?sign - $b?sign,
            ($a?magnitude - $b?magnitude, compare($a?digits, $b?digits)) ! (. * $a?sign))[. ne 0], 0))
        else compare($left[.], $right[.])[empty(($a, $b))]"/>
  </xsl:function>

  <xsl:function name="saw:is-ordered" as="xs:boolean">
    <xsl:param name="left" as="xs:string*"/>
    <xsl:param name="how" as="xs:string"/>
    <xsl:param name="right" as="xs:string*"/>
    <xsl:sequence select="some $a in $left, $b in $right, $sign in saw:order($a, $b) satisfies
        contains($how, if ($sign eq 0) then '=' else if ($sign lt 0) then '&lt;' else '>')"/>
  </xsl:function>

</xsl:stylesheet>

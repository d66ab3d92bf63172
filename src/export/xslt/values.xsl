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

  <xsl:function name="saw:join-values" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:sequence select="let $texts := saw:values-of($items) return string-join($texts, $separator)[exists($texts)]"/>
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
        if (. instance of element()) then saw:trim(string-join(text()))
        else if (. instance of map(*) and ?kind = 'piece') then () else saw:value(.))"/>
  </xsl:function>

  <!-- The first that is not empty. -->
  <xsl:function name="saw:coalesce" as="xs:string?">
    <xsl:param name="options" as="array(xs:string?)"/>
    <xsl:sequence select="head(($options?*[.], $options?*))"/>
  </xsl:function>

  <!-- A constant is in brackets. One between fields needs text on both sides. -->
  <xsl:function name="saw:concat" as="xs:string?">
    <xsl:param name="parts" as="array(*)"/>
    <xsl:variable name="all" select="1 to array:size($parts)"/>
    <xsl:variable name="fields" select="$all[not($parts(.) instance of array(*))]"/>
    <xsl:variable name="filled" select="$fields[boolean($parts(.))]"/>
    <xsl:variable name="kept" select="for $at in $all return $at[
        if ($at = $fields) then true()
        else (every $before in $fields[. lt $at][last()] satisfies $before = $filled)
            and ($filled > $at or not($fields > $at))]"/>
    <xsl:sequence select="string-join($kept ! data($parts(.)))[exists($filled) or empty($fields)]"/>
  </xsl:function>

  <xsl:function name="saw:trim" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="$text ! (if (normalize-space() eq .) then . else replace(., '^\s+|\s+$', ''))"/>
  </xsl:function>

  <!-- Counts from 1, or from -1 at the end. -->
  <xsl:function name="saw:span" as="item()*">
    <xsl:param name="parts" as="item()*"/>
    <xsl:param name="ends" as="xs:integer+"/>
    <xsl:variable name="at" select="$ends ! (if (. lt 0) then count($parts) + . + 1 else .)"/>
    <xsl:sequence select="$parts[position() ge $at[1] and position() le $at[2]]"/>
  </xsl:function>

  <xsl:function name="saw:part-of" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:param name="from" as="xs:integer"/>
    <xsl:param name="to" as="xs:integer"/>
    <xsl:variable name="kept" select="saw:span(if ($text) then tokenize($text, $separator, 'q') else $text, ($from, $to))"/>
    <xsl:sequence select="saw:trim(string-join($kept, $separator))[exists($kept)]"/>
  </xsl:function>

  <xsl:function name="saw:substring" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="from" as="xs:integer"/>
    <xsl:param name="to" as="xs:integer"/>
    <xsl:sequence select="codepoints-to-string(saw:span(string-to-codepoints($text), ($from, $to)))[.]"/>
  </xsl:function>

  <xsl:function name="saw:without-prefix" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:sequence select="$text ! (if (starts-with(., $prefix)) then substring-after(., $prefix) else .)"/>
  </xsl:function>

  <xsl:function name="saw:without-suffix" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="suffix" as="xs:string"/>
    <xsl:sequence select="$text ! (if (ends-with(., $suffix)) then substring(., 1, string-length() - string-length($suffix)) else .)"/>
  </xsl:function>

  <!-- A sigma at the end of a word has a form of its own, which lower-case() does not give. -->
  <xsl:function name="saw:lower" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="letters" select="'\p{Lu}\p{Ll}\p{Lt}'"/>
    <xsl:variable name="marks" select="'\p{Mn}\p{Me}\p{Cf}\p{Lm}\p{Sk}''.:·‘’'"/>
    <xsl:variable name="final"
        select="'([' || $letters || '][' || $marks || ']*)Σ([' || $marks || ']*([^' || $letters || $marks || ']|$))'"/>
    <xsl:sequence select="$text ! lower-case(if (contains(., 'Σ')) then translate(replace(., $final, '$1ς$2'), 'Σ', 'σ') else .)"/>
  </xsl:function>

  <xsl:function name="saw:upper" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="$text ! upper-case(.)"/>
  </xsl:function>

  <!-- Nothing unless the text and the sum are 64-bit integers. -->
  <xsl:function name="saw:plus" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="amount" as="xs:string"/>
    <xsl:sequence select="$text[matches(., '^[-+]?[0-9]+$')][. castable as xs:long]
        ! string(xs:integer(.) + xs:integer($amount))[. castable as xs:long]"/>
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

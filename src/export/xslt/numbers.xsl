<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <xsl:function name="saw:too-large" as="item()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="saw:reject($text, 'takes more than 38 digits here')"/>
  </xsl:function>

  <xsl:function name="saw:power" as="xs:integer">
    <xsl:param name="exponent" as="xs:integer"/>
    <xsl:sequence select="xs:integer(substring('100000000000000000000000000000000000000', 1, max(($exponent, 0)) + 1))"/>
  </xsl:function>

  <!-- units * 10^exponent, if that fits in 128 bits. -->
  <xsl:function name="saw:scaled" as="xs:integer">
    <xsl:param name="units" as="xs:integer"/>
    <xsl:param name="exponent" as="xs:integer"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($exponent gt 38) then saw:too-large($text) else ($units * saw:power($exponent))
        ! (if (abs(.) le 170141183460469231731687303715884105727) then . else saw:too-large($text))"/>
  </xsl:function>

  <!-- A number is units * 10^-places, and the text to blame. This one is units * 10^exponent. -->
  <xsl:function name="saw:new-decimal" as="map(*)">
    <xsl:param name="units" as="xs:integer"/>
    <xsl:param name="exponent" as="xs:integer"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="saw:scaled($units, $exponent, $text) ! (
        if ($exponent lt -38 or abs(.) ge saw:power(38)) then saw:too-large($text)
        else map { 'units': ., 'places': max((-$exponent, 0)), 'text': $text })"/>
  </xsl:function>

  <!-- A blank is null. Commas may part thousands, if no decimal comma can be meant. -->
  <xsl:function name="saw:read-decimal" as="map(*)?">
    <xsl:param name="spelling" as="xs:string?"/>
    <xsl:sequence select="for $text in saw:trim($spelling)[.] return
        let $is-grouped := matches($text, '^[-+]?[1-9][^,.]{0,2}(,[0-9]{3})+(\.[^,]*)?$')
                and empty(saw:parse-number(translate($text, ',', '.'))),
            $plain := if ($is-grouped) then translate($text, ',', '') else $text,
            $parts := tokenize($plain, '[eE]')
        return if (empty(saw:parse-number($plain))) then saw:reject($text, 'is no number')
        else saw:new-decimal(xs:integer(translate($parts[1], '.', '')),
            sum(xs:integer($parts[2])) - string-length(substring-after($parts[1], '.')), $text)"/>
  </xsl:function>

  <xsl:function name="saw:write-decimal" as="xs:string?">
    <xsl:param name="number" as="map(*)?"/>
    <xsl:sequence select="$number ! (let $digits := saw:pad-start(string(abs(?units)), ?places + 1, '0'),
        $point := string-length($digits) - ?places return
        '-'[$number?units lt 0] || substring($digits, 1, $point) || substring($digits, $point + 1)[.] ! ('.' || .))"/>
  </xsl:function>

  <xsl:function name="saw:without-trailing-zeros" as="map(*)">
    <xsl:param name="number" as="map(*)"/>
    <xsl:sequence select="$number ! (if (?places eq 0 or ?units mod 10 ne 0) then .
        else saw:without-trailing-zeros(map { 'units': ?units idiv 10, 'places': ?places - 1, 'text': ?text }))"/>
  </xsl:function>

  <!-- Both are read, even if one is null: the other may be no number. -->
  <xsl:function name="saw:calculate" as="xs:string?">
    <xsl:param name="left" as="xs:string?"/>
    <xsl:param name="right" as="xs:string?"/>
    <xsl:param name="operation" as="function(*)"/>
    <xsl:variable name="numbers" as="array(*)" select="[saw:read-decimal($left), saw:read-decimal($right)]"/>
    <xsl:sequence select="if (count($numbers?*) eq 2) then saw:write-decimal($operation($numbers?1, $numbers?2)) else ()"/>
  </xsl:function>

  <xsl:function name="saw:decimal-sum" as="map(*)">
    <xsl:param name="a" as="map(*)"/>
    <xsl:param name="b" as="map(*)"/>
    <xsl:variable name="places" as="xs:integer" select="max(($a?places, $b?places))"/>
    <xsl:sequence select="saw:new-decimal(sum(($a, $b) ! saw:scaled(?units, $places - ?places, $a?text)), -$places, $a?text)"/>
  </xsl:function>

  <xsl:function name="saw:add" as="xs:string?">
    <xsl:param name="left" as="xs:string?"/>
    <xsl:param name="right" as="xs:string?"/>
    <xsl:sequence select="saw:calculate($left, $right, saw:decimal-sum#2)"/>
  </xsl:function>

  <xsl:function name="saw:subtract" as="xs:string?">
    <xsl:param name="left" as="xs:string?"/>
    <xsl:param name="right" as="xs:string?"/>
    <xsl:sequence select="saw:calculate($left, $right, function($a, $b) { saw:decimal-sum($a, map:put($b, 'units', -$b?units)) })"/>
  </xsl:function>

  <xsl:function name="saw:multiply" as="xs:string?">
    <xsl:param name="left" as="xs:string?"/>
    <xsl:param name="right" as="xs:string?"/>
    <xsl:sequence select="saw:calculate($left, $right, function($a, $b) {
        saw:new-decimal($a?units * $b?units, -$a?places - $b?places, $a?text) })"/>
  </xsl:function>

  <!-- Exact, with as few places as that takes. -->
  <xsl:function name="saw:quotient" as="xs:string?">
    <xsl:param name="left" as="xs:string?"/>
    <xsl:param name="right" as="xs:string?"/>
    <xsl:sequence select="saw:calculate($left, $right, function($a, $b) {
        if ($b?units eq 0) then saw:reject($a?text, 'would be divided by zero') else
        let $more := head((0 to 38)[abs($a?units) * saw:power(.) mod abs($b?units) eq 0]) return
        if (empty($more)) then saw:reject($a?text, 'cannot be divided exactly in 38 digits')
        else saw:without-trailing-zeros(
            saw:new-decimal($a?units * saw:power($more) idiv $b?units, $b?places - $a?places - $more, $a?text)) })"/>
  </xsl:function>

  <!-- With exactly so many places. A half goes away from zero. -->
  <xsl:function name="saw:divide" as="xs:string?">
    <xsl:param name="left" as="xs:string?"/>
    <xsl:param name="right" as="xs:string?"/>
    <xsl:param name="places" as="xs:integer"/>
    <xsl:sequence select="saw:calculate($left, $right, function($a, $b) {
        if ($b?units eq 0) then saw:reject($a?text, 'would be divided by zero') else
        let $shift := $places + $b?places - $a?places,
            $above := saw:scaled($a?units, $shift, $a?text), $below := saw:scaled($b?units, -$shift, $a?text),
            $size := (2 * abs($above) + abs($below)) idiv (2 * abs($below))
        return saw:new-decimal(if ($above * $below lt 0) then -$size else $size, -$places, $a?text) })"/>
  </xsl:function>

  <xsl:function name="saw:round" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="places" as="xs:integer?"/>
    <xsl:sequence select="saw:divide($text, '1', sum($places))"/>
  </xsl:function>

  <!-- The greatest whole number that is at most above / below. -->
  <xsl:function name="saw:floored" as="xs:integer">
    <xsl:param name="above" as="xs:integer"/>
    <xsl:param name="below" as="xs:integer"/>
    <xsl:sequence select="if ($above ge 0) then $above idiv $below else -(($below - 1 - $above) idiv $below)"/>
  </xsl:function>

  <xsl:function name="saw:floor" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="saw:read-decimal($text) ! string(saw:floored(?units, saw:power(?places)))"/>
  </xsl:function>

  <!-- Nothing unless the text and the sum are 64-bit integers. -->
  <xsl:function name="saw:plus" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="amount" as="xs:integer"/>
    <xsl:sequence select="$text[matches(., '^[-+]?[0-9]+$')][. castable as xs:long]
        ! string(xs:integer(.) + $amount)[. castable as xs:long]"/>
  </xsl:function>

  <!-- 4:45, 1:04:45.5, or ISO 8601 with days of 24 hours. -->
  <xsl:function name="saw:in-seconds" as="xs:string?">
    <xsl:param name="spelling" as="xs:string?"/>
    <xsl:variable name="iso" as="xs:string" select="'^[-+]?P([0-9]{1,6}W)?([0-9]{1,6}D)?(T([0-9]{1,8}H)?([0-9]{1,9}M)?([0-9]{1,9}(\.[0-9]{1,9})?S)?)?$'"/>
    <xsl:variable name="units" as="map(*)" select="map { 'W': 604800, 'D': 86400, 'H': 3600, 'M': 60, 'S': 1 }"/>
    <xsl:variable name="fault" as="xs:string" select="'is no duration such as 4:45 or PT1H5M, without months or years'"/>
    <xsl:sequence select="for $text in saw:trim($spelling)[.] return
        let $fraction := translate(substring-after($text, '.'), 'S', ''), $lead := replace($text, '\.[0-9]+', ''),
        $whole :=
            if (matches($text, '^[0-9]+(:0*[0-5]?[0-9]){0,2}(\.[0-9]+)?$') and tokenize($lead, ':')[1] castable as xs:unsignedInt)
            then fold-left(tokenize($lead, ':'), 0, function($total, $part) { $total * 60 + xs:integer($part) })
            else if (matches($text, $iso) and not(matches($text, '[PT]$'))) then sum(analyze-string($lead, '([0-9]+)(.)')/*:match
                ! (xs:integer(*[1]) * $units(string(*[2]))))
            else if (matches($text, '^[-+]?[Pp][0-9Tt]') and not(matches($text, '^[-+]?P(0+Y)?0*[1-9][0-9]*[YM]')))
            then saw:give-up($text, $fault) else saw:reject($text, $fault)
        return saw:write-decimal(saw:without-trailing-zeros(saw:new-decimal(
            xs:integer('-'[starts-with($text, '-')] || $whole || $fraction), -string-length($fraction), $text)))"/>
  </xsl:function>

</xsl:stylesheet>

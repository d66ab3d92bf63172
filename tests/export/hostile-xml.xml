<r>
  <f n="&quot;'">"'</f>
  <f n="&lt;/xsl:text&gt;">&lt;/xsl:text&gt;</f>
  <f n="{$x}">{$x}</f>
  <f n="${x}`">${x}`</f>
  <f n="__proto__">__proto__</f>
  <f n="a b">a b</f>
  <f n="*/ --&gt; :) ]]&gt;">*/ --&gt; :) ]]&gt;</f>
  <f n="a&#13;&#10;&#9;b\">a&#13;
	b\</f>
  <f n="constructor">constructor</f>
  <f n="nil">*/ '"&lt;&amp;</f>
  <and xmlns="urn:a&amp;b'{c}"/><div/><if/>
</r>

<theme>
  <style id="st3052" stroke="fjord" glow="russet" font="iris"/>
  <style id="st4805" shadow="opal"/>
  <style stroke="quartz" cursor="wren" id="st5073" fill="zinc" font="marsh" hatch="hazel"/>
  <style id="st1051"/>
  <style font="acorn" hatch="grove" id="st7149"/>
  <style id="st2927" shadow="jade" stroke="gorse"/>
  <style id="st6714" font="fennel" fill="indigo" shadow="birch"/>
  <style id="st2500"/>
  <style font="heron" cursor="clover" id="st4201"/>
  <style cursor="cedar" stroke="ivory" id="st5583"/>
  <style id="st2453" hatch="brook" glow="coral" fill="dahlia" stroke="flint" cursor="saffron"/>
  <style cursor="poppy" id="st1768"/>
  <style hatch="amber" shadow="moth" id="st6711" font="juniper" stroke="lotus" glow="rowan"/>
  <style id="st1547"/>
  <style shadow="walnut" stroke="larch" id="st8178"/>
  <style id="st6251" cursor="fern" hatch="violet"/>
  <style glow="nutmeg" id="st9692"/>
  <style hatch="garnet" id="st6535" shadow="lichen" cursor="olive"/>
  <style glow="thistle" stroke="teal" id="st1799"/>
</theme>

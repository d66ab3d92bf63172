<theme>
  <style id="st933" font="hemp" fill="drift"/>
  <style id="st501" stroke="holly" fill="pebble" shadow="dune"/>
  <style id="st389" fill="rowan"/>
  <style id="st386" stroke="coral" shadow="clover"/>
</theme>

<photos>
  <photo file="img2835.jpg"><keywords>acorn;teal;vetch;quill;indigo;slate</keywords></photo>
  <photo file="img403.jpg"><keywords>nickel;drift;walnut</keywords></photo>
  <photo file="img3216.jpg"><keywords>acorn;teal</keywords></photo>
  <photo file="img8539.jpg"><keywords>sedge</keywords></photo>
  <photo file="img6877.jpg"><keywords>jasper;cedar;slate</keywords></photo>
  <photo file="img2447.jpg"><keywords>indigo;acorn;clover</keywords></photo>
  <photo file="img7788.jpg"><keywords>quartz;jasper</keywords></photo>
  <photo file="img7819.jpg"><keywords>indigo;rowan;walnut;coral;slate;maple</keywords></photo>
  <photo file="img6287.jpg"><keywords>teal;jasper;plover</keywords></photo>
  <photo file="img2104.jpg"><keywords>maple</keywords></photo>
  <photo file="img5883.jpg"><keywords>nickel;rowan;slate;cedar;maple;teal</keywords></photo>
  <photo file="img5085.jpg"><keywords>sedge;walnut;cedar</keywords></photo>
  <photo file="img9763.jpg"><keywords>reed</keywords></photo>
  <photo file="img7672.jpg"><keywords>walnut;indigo;sedge</keywords></photo>
</photos>

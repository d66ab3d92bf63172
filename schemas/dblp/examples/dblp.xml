<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE dblp SYSTEM "dblp.dtd">
<dblp>
  <inproceedings mdate="2019-03-14" key="conf/wood/OkaforLB17">
    <author orcid="0000-0009-4417-2206">Ngozi Okafor</author>
    <author>J&uuml;rgen Lindqvist</author>
    <author orcid="0000-0009-1830-775X">Ren&eacute;e Baptiste</author>
    <title>Pruning <i>k</i>-ary Forests in O(n<sup>2</sup>) Time.</title>
    <pages>211-226</pages>
    <year>2017</year>
    <booktitle>WOOD</booktitle>
    <ee type="oa">https://doi.example.org/10.5555/wood.417</ee>
    <ee>https://archive.example.org/pruning.pdf</ee>
    <crossref>conf/wood/2017</crossref>
    <url>db/conf/wood/wood2017.html#OkaforLB17</url>
    <cite label="Tan09">journals/jtl/Tanaka09</cite>
    <cite>...</cite>
    <cite>books/alder/Marsh98</cite>
    <cite label="Vos91">journals/lost/Voss91</cite>
    <cite>...</cite>
  </inproceedings>
  <book mdate="2011-08-02" key="books/alder/Marsh98" publtype="survey">
    <editor>Priya Raman</editor>
    <author>Tobias Marsh</author>
    <editor orcid="0000-0009-6052-9141">Hana Tanaka 0002</editor>
    <author>Ngozi Okafor</author>
    <title>Rings &amp; Knots: A Handbook</title>
    <publisher href="db/publishers/alder.html">Alder Press</publisher>
    <year>1998</year>
    <month>October</month>
    <series>Monographs on Grain</series>
    <volume>64</volume>
    <isbn>0-555-31472-8</isbn>
    <isbn>0-555-10964-3</isbn>
    <note>Second edition</note>
  </book>
  <article mdate="2021-11-30" key="journals/jtl/Tanaka09">
    <author>Hana Tanaka 0002</author>
    <title>On Counting Leaves.</title>
    <pages>33-58</pages>
    <year>2009</year>
    <month>February</month>
    <volume>41</volume>
    <journal>J. Timber Log.</journal>
    <number>12</number>
    <url>db/journals/jtl/jtl41.html#Tanaka09</url>
    <ee>https://doi.example.org/10.5555/jtl.903</ee>
    <cite label="Mar98">books/alder/Marsh98</cite>
    <cite>phd/Szabo2004</cite>
  </article>
  <www mdate="2016-05-21" key="homepages/73/5120">
    <author>J&uuml;rgen Lindqvist</author>
    <author>J. K. Lindqvist</author>
    <title>Home Page</title>
    <url>https://people.example.org/lindqvist</url>
    <note type="affiliation">Larch Institute, Sweden</note>
    <url>https://code.example.org/jkl</url>
    <note>Also publishes under his initials</note>
    <note type="award">Golden Axe</note>
  </www>
  <proceedings mdate="2018-01-09" key="conf/wood/2017">
    <editor orcid="0000-0009-7725-3018">Olu Adeyemi</editor>
    <editor>Tobias Marsh</editor>
    <editor>Priya Raman</editor>
    <title>Ninth Workshop on Ordered Data, Malm&ouml;, Proceedings</title>
    <booktitle>WOOD</booktitle>
    <publisher>Spruce &amp; Sons</publisher>
    <series href="db/series/lnf.html">Lecture Notes in Forestry</series>
    <volume>1873</volume>
    <year>2017</year>
    <isbn>978-0-555-88201-6</isbn>
    <ee type="archive">https://archive.example.org/wood2017</ee>
    <url>db/conf/wood/wood2017.html</url>
  </proceedings>
  <phdthesis mdate="2022-07-18" key="phd/Szabo2004">
    <author>L&aacute;szl&#243; Szabo</author>
    <title>Streams That Carry Logs.</title>
    <year>2004</year>
    <school>University of Rowan</school>
    <school>Birchwood Polytechnic</school>
    <publisher>Alder Press</publisher>
    <pages>1-187</pages>
    <number>TR-88</number>
    <note type="source">Rowan library catalogue</note>
  </phdthesis>
  <incollection mdate="2013-12-05" key="books/alder/BaptisteM98" publtype="encyclopedia">
    <author>Ren&eacute;e Baptiste</author>
    <author>Tobias Marsh</author>
    <title>Bark.</title>
    <pages>402-409</pages>
    <year>1999</year>
    <booktitle>Rings and Knots</booktitle>
    <chapter>23</chapter>
    <crossref>books/alder/Reprint2003</crossref>
    <crossref>books/alder/Marsh98</crossref>
    <ee>https://doi.example.org/10.5555/rings.bark</ee>
    <ee>https://alder.example.com/bark</ee>
    <ee type="oa">https://archive.example.org/bark.pdf</ee>
  </incollection>
  <mastersthesis key="ms/Eze2012">
    <author orcid="0000-0009-2391-6604">Chidi Eze</author>
    <title>A Survey of Sawdust.</title>
    <year>2012</year>
    <school>Birchwood Polytechnic</school>
  </mastersthesis>
  <article mdate="2020-09-27" key="journals/corr/abs-2006-04471" publtype="informal">
    <author>Chidi Eze</author>
    <author>Ngozi Okafor</author>
    <title>Planks, Revisited.</title>
    <journal>Open Preprints</journal>
    <volume>abs/2006.04471</volume>
    <year>2020</year>
    <cite>conf/wood/OkaforLB17</cite>
  </article>
  <www mdate="2010-04-16" key="homepages/19/884">
    <crossref>homepages/73/5120</crossref>
  </www>
  <!-- The same key a second time: both records are kept. -->
  <article mdate="2023-02-11" key="journals/corr/abs-2006-04471">
    <author>Mirela Dobre</author>
    <title>Erratum: Warped Planks.</title>
    <journal>J. Timber Log.</journal>
    <volume>55</volume>
    <number>7-8</number>
    <year>2022</year>
  </article>
  <inproceedings mdate="2015-06-08" key="conf/mill/Dobre14">
    <author>Mirela Dobre</author>
    <title>Thin Kerfs for Wide Tables.</title>
    <year>2014</year>
    <booktitle>MILL Companion</booktitle>
    <chapter>16</chapter>
    <crossref>conf/mill/2014c</crossref>
  </inproceedings>
</dblp>

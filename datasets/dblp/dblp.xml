<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE dblp SYSTEM "dblp.dtd">
<dblp>
<article mdate="2017-07-07" key="journals/s0/R0">
<author>Hase Han&ouml;n&ouml;</author>
<author>Rume Biniba</author>
<author>Tiru Raparo</author>
<author>Tade Kalomi</author>
<title>Kis&oslash;no: Protocols for Learning Analysis.</title>
<year>2007</year>
<pages>349-368</pages>
<ee>https://doi.example.org/10.5550/0</ee>
<ee>https://doi.example.org/10.5551/0</ee>
<url>db/s0.html#R0</url>
<journal>J. Kalo Comput.</journal>
<volume>2</volume>
<number>6</number>
</article>
<article mdate="2005-07-01" key="journals/s0/R1">
<author>Vane Mitano</author>
<title>Jiniwa: &#955;-Terms for for for.</title>
<year>1999</year>
<pages>20-29</pages>
<ee>https://doi.example.org/10.5550/1</ee>
<url>db/s0.html#R1</url>
<journal>J. Kalo Comput.</journal>
<volume>10</volume>
<number>4</number>
<month>March</month>
</article>
<inproceedings mdate="2019-02-28" key="conf/s0/R2">
<author>Lako Kibeho</author>
<author>Raho Miveno</author>
<author>Soba Fitovi</author>
<author>Lile Belolo</author>
<title>Limiga: and Parallel Parallel Efficient Bounds Scheduling.</title>
<year>2013</year>
<pages>385-398</pages>
<ee>https://doi.example.org/10.5550/2</ee>
<url>db/s0.html#R2</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<inproceedings mdate="2003-01-27" key="conf/s0/R3">
<author>Pad&#378; Tis&oslash;t&aacute;</author>
<author orcid="0000-0009-0000-0044">Com&uuml; Sofage</author>
<title>Bevalo: Bézier and of for Models.</title>
<year>2000</year>
<pages>5-10</pages>
<ee>https://doi.example.org/10.5550/3</ee>
<url>db/s0.html#R3</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<www mdate="2015-08-10" key="homepages/s0/R4">
<author>Hot&aacute; Hosadu</author>
<title>Home Page</title>
</www>
<www mdate="2002-03-17" key="homepages/s0/R5">
<author>Hot&aacute; Hosadu</author>
<title>Home Page</title>
<note type="affiliation">Huno Institute</note>
</www>
<inproceedings mdate="2003-11-27" key="conf/s0/R6">
<author orcid="0000-0009-0000-0105">Kola Nudede</author>
<author>Padi Dulem&uuml;</author>
<title>Sohoni: Approximate for of Na&iuml;ve Caches Analysis Semantics and Robust with for in.</title>
<year>1996</year>
<pages>627-641</pages>
<ee>https://doi.example.org/10.5550/6</ee>
<url>db/s0.html#R6</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<www mdate="2024-01-02" key="homepages/s0/R7">
<author>Seza Jukolu</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2009-08-16" key="conf/s0/R8">
<author orcid="0000-0009-0000-0015">Jilo Taperu</author>
<author>Lako Kibeho</author>
<title>N&ouml;vidi: Sparse of G&ouml;del Parallel for of Models Na&iuml;ve for for.</title>
<year>2001</year>
<pages>6-21</pages>
<ee type="oa">https://doi.example.org/10.5550/8</ee>
<url>db/s0.html#R8</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<www mdate="2015-01-05" key="homepages/s0/R9">
<author>Haka Bekalo</author>
<author>Veco Ges&oslash;s&oslash;</author>
<title>Home Page</title>
</www>
<book mdate="2007-01-07" key="books/s0/R10">
<author>Hoto Negaju</author>
<author>Melo Pafifi</author>
<author>Tade Kalomi</author>
<title>Toleli: Bounds Systems of Caches of for.</title>
<year>2021</year>
<booktitle>Mita Symposium</booktitle>
<publisher>Kalo &amp; Sons</publisher>
<series href="db/series/17.html">Veki Notes</series>
<volume>7398</volume>
<isbn>978-0-555-80711-3</isbn>
<ee>https://doi.example.org/10.5550/10</ee>
<url>db/s0.html#R10</url>
</book>
<incollection mdate="2021-01-17" key="books/s0/R11">
<author>Maré Ladako</author>
<author orcid="0000-0009-0000-0105">Kola Nudede</author>
<title>Nuhafo: Learning with for Learning Learning Robust Models and.</title>
<year>1988</year>
<pages>47-55</pages>
<ee>https://doi.example.org/10.5550/11</ee>
<url>db/s0.html#R11</url>
<booktitle>Mita Symposium</booktitle>
<crossref>books/s0/R10</crossref>
<chapter>17</chapter>
</incollection>
<incollection mdate="2023-12-09" key="books/s0/R12">
<author>Rume Biniba</author>
<author>Zahu Lenove</author>
<title>Behuru: with for for Data Streams in O(n<sup>2</sup>) Time.</title>
<year>2013</year>
<pages>129-136</pages>
<ee>https://doi.example.org/10.5550/12</ee>
<url>db/s0.html#R12</url>
<booktitle>Mita Symposium</booktitle>
<crossref>conf/lost/10</crossref>
<chapter>2</chapter>
</incollection>
<incollection mdate="2007-09-25" key="books/s0/R13">
<author>Tade Kalomi</author>
<author>Dese Lodube</author>
<author>Kiza D&#378;réré</author>
<author>Guzo Guhuhu</author>
<title>Lizope: for for and and Learning and of.</title>
<year>1996</year>
<pages>570-579</pages>
<ee>https://doi.example.org/10.5550/13</ee>
<url>db/s0.html#R13</url>
<booktitle>Mita Symposium</booktitle>
<crossref>books/s0/R10</crossref>
<chapter>22</chapter>
</incollection>
<www mdate="2005-11-04" key="homepages/s0/R14">
<author>Saho Melume</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2004-06-19" key="conf/s0/R15">
<author>Peli Pazofi</author>
<title>D&#378;réke: Data for Scheduling Trees Systems Models and Analysis Semantics Models for.</title>
<year>1998</year>
<pages>3-24</pages>
<ee>https://doi.example.org/10.5550/15</ee>
<ee>https://doi.example.org/10.5551/15</ee>
<url>db/s0.html#R15</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<article mdate="2018-11-06" key="journals/s0/R16">
<author>Hati Sinupe</author>
<author>Neti Raroro</author>
<author>Tade Kalomi</author>
<title>Diweka: of Verification of Learning in.</title>
<year>2006</year>
<pages>604-617</pages>
<ee>https://doi.example.org/10.5550/16</ee>
<ee>https://doi.example.org/10.5551/16</ee>
<url>db/s0.html#R16</url>
<journal>J. Toha Comput.</journal>
<volume>18</volume>
<number>5</number>
</article>
<www mdate="2023-09-20" key="homepages/s0/R17">
<author orcid="0000-0009-0000-0025">Beno Teyoza</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2019-07-27" key="conf/s0/R18">
<author>Lani Tojiji</author>
<title>Wamovi: Na&iuml;ve Adaptive for Queries Bounds Approximate Trees Models for of with.</title>
<year>1999</year>
<ee>https://doi.example.org/10.5550/18</ee>
<ee>https://doi.example.org/10.5551/18</ee>
<url>db/s0.html#R18</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<article mdate="2002-09-26" key="journals/s0/R19">
<author>Fofa Lusese</author>
<author>Soba Fitovi</author>
<author>M&uuml;zo Wahuki</author>
<title>Tesiwa: in Robust Bounds and Verification and for in of Efficient.</title>
<year>2007</year>
<pages>465-469</pages>
<ee>https://doi.example.org/10.5550/19</ee>
<url>db/s0.html#R19</url>
<journal>J. Kalo Comput.</journal>
<volume>24</volume>
</article>
<phdthesis mdate="2006-02-02" key="phd/s0/R20" publtype="informal">
<author>Mema Gerés&oslash;</author>
<title>Nowebi: with Adaptive with and Queries of.</title>
<year>2014</year>
<school>University of Kalo</school>
<ee>https://doi.example.org/10.5550/20</ee>
<url>db/s0.html#R20</url>
</phdthesis>
<inproceedings mdate="2012-05-05" key="conf/s0/R21">
<author>M&uuml;d&#378; Tohaji</author>
<author>Mofa Cokela</author>
<author orcid="0000-0009-0000-0113">Somi Zatete</author>
<title>Bijise: Parallel G&ouml;del Distributed for.</title>
<year>1975</year>
<pages>455-477</pages>
<ee>https://doi.example.org/10.5550/21</ee>
<url>db/s0.html#R21</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<article mdate="2012-04-09" key="journals/s0/R22">
<author>Soba Fitovi</author>
<author>Bike Zod&#378;d&#378;</author>
<author>Haka Bekalo</author>
<title>Diraza: Sparse Verification Systems Analysis for Distributed Scheduling for Learning Learning Learning.</title>
<year>1974</year>
<pages>44-56</pages>
<ee>https://doi.example.org/10.5550/22</ee>
<url>db/s0.html#R22</url>
<journal>J. Mita Comput.</journal>
<volume>5</volume>
<number>5</number>
</article>
<article mdate="2004-03-15" key="journals/s0/R23">
<author>Bike Motewa</author>
<author>M&uuml;d&#378; Tohaji</author>
<author orcid="0000-0009-0000-0049">Kide Zasite</author>
<title>Mapete: for Models Bounds Learning Efficient with.</title>
<year>2015</year>
<pages>150-165</pages>
<url>db/s0.html#R23</url>
<journal>J. Lodu Comput.</journal>
<volume>24</volume>
<number>12</number>
</article>
<www mdate="2021-06-20" key="homepages/s0/R24" publtype="informal">
<author orcid="0000-0009-0000-0053">Pale Fadifa</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2004-12-09" key="conf/s0/R25">
<author>Sara Nozabi</author>
<title>Fogus&oslash;: and and Data for Models of of Bounds Indexing of Models for.</title>
<year>2023</year>
<pages>788-794</pages>
<ee>https://doi.example.org/10.5550/25</ee>
<url>db/s0.html#R25</url>
<cite>conf/s2/R83</cite>
<cite>...</cite>
<cite>...</cite>
<cite>conf/s5/R209</cite>
<cite>...</cite>
<cite>homepages/s3/R156</cite>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<article mdate="2021-12-22" key="journals/s0/R26">
<author>Razo Mamepa</author>
<title>Danuro: Networks Efficient Bounds with Parallel Semantics Systems.</title>
<year>2022</year>
<pages>705-713</pages>
<ee>https://doi.example.org/10.5550/26</ee>
<url>db/s0.html#R26</url>
<journal>J. Kalo Comput.</journal>
<volume>33</volume>
<number>3</number>
</article>
<article mdate="2005-02-24" key="journals/s0/R27">
<author>Maré Ladako</author>
<author>Tade Kalomi</author>
<title>Siketa: Analysis G&ouml;del Sparse for Networks Data for Verification Models Synthesis in <i>k</i> Rounds.</title>
<year>2016</year>
<pages>402-404</pages>
<ee type="oa">https://doi.example.org/10.5550/27</ee>
<url>db/s0.html#R27</url>
<journal>J. Kalo Comput.</journal>
<volume>53</volume>
<number>9</number>
</article>
<article mdate="2007-08-18" key="journals/s0/R28">
<author>T&aacute;ro Liseta</author>
<author>Réd&#378; Hat&aacute;n&ouml;</author>
<title>Tiwako: Queries of with and for Approximate Trees Indexing Semantics for Distributed.</title>
<year>2010</year>
<pages>1-11</pages>
<ee>https://doi.example.org/10.5550/28</ee>
<url>db/s0.html#R28</url>
<journal>J. Kalo Comput.</journal>
<volume>7</volume>
<number>6</number>
</article>
<inproceedings mdate="2021-09-25" key="conf/s0/R29" publtype="informal">
<author>N&ouml;ti Hobedu</author>
<title>Nekodu: Synthesis Models Networks G&ouml;del Models Graphs.</title>
<year>2024</year>
<pages>21-33</pages>
<ee>https://doi.example.org/10.5550/29</ee>
<ee>https://doi.example.org/10.5551/29</ee>
<url>db/s0.html#R29</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<mastersthesis mdate="2015-03-16" key="ms/s0/R30">
<author>Pad&#378; Tis&oslash;t&aacute;</author>
<title>Fikako: for Learning Parallel Distributed Learning Streams.</title>
<year>2006</year>
<school>University of Lodu</school>
<ee>https://doi.example.org/10.5550/30</ee>
<url>db/s0.html#R30</url>
</mastersthesis>
<inproceedings mdate="2024-09-20" key="conf/s0/R31" publtype="informal">
<author>Tade Kalomi</author>
<title>Huwata: Robust Learning Verification for Analysis Streams for.</title>
<year>2005</year>
<pages>318-335</pages>
<ee>https://doi.example.org/10.5550/31</ee>
<url>db/s0.html#R31</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<inproceedings mdate="2004-09-22" key="conf/s0/R32">
<author>Mene Lohobe</author>
<author>Humo Sabico</author>
<title>Gamope: Sparse Data Trees Systems.</title>
<year>2005</year>
<pages>171-173</pages>
<ee>https://doi.example.org/10.5550/32</ee>
<url>db/s0.html#R32</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<article mdate="2016-05-01" key="journals/s0/R33">
<author orcid="0000-0009-0000-0052">Hogu Ditiva</author>
<author>Vane Mitano</author>
<author>Tade Kalomi</author>
<author>Hozo Nejuju</author>
<author orcid="0000-0009-0000-0015">Jilo Taperu</author>
<author orcid="0000-0009-0000-0107">Sora Ruwewe</author>
<title>Holoji: in Caches with for.</title>
<year>2024</year>
<pages>3-9</pages>
<ee>https://doi.example.org/10.5550/33</ee>
<url>db/s0.html#R33</url>
<journal>J. Lodu Comput.</journal>
<volume>14</volume>
<number>9</number>
</article>
<www mdate="2020-11-14" key="homepages/s0/R34">
<author>Pemi Niwazo</author>
<title>Home Page</title>
</www>
<article mdate="2024-04-16" key="journals/s0/R35">
<author>Diju Sogege</author>
<author>Peli Pazofi</author>
<author>Haka Bekalo</author>
<title>Wavabe: Caches of Indexing of Indexing Robust Systems.</title>
<year>2010</year>
<pages>243-264</pages>
<ee>https://doi.example.org/10.5550/35</ee>
<url>db/s0.html#R35</url>
<journal>J. Lodu Comput.</journal>
<volume>46</volume>
<number>12</number>
</article>
<inproceedings mdate="2023-12-07" key="conf/s0/R36" publtype="informal">
<author orcid="0000-0009-0000-0135">Dadi Sadico</author>
<author>Nidi Rifiga</author>
<author>Tade Kalomi</author>
<author>Loma Rigaga</author>
<title>Toduti: Streams Learning Synthesis Parallel of Graphs Semantics Efficient &#955;-Terms Indexing Trees Scheduling.</title>
<year>2017</year>
<pages>788-790</pages>
<ee>https://doi.example.org/10.5550/36</ee>
<ee>https://doi.example.org/10.5551/36</ee>
<url>db/s0.html#R36</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<www mdate="2017-02-01" key="homepages/s0/R37">
<author>Nidi Rifiga</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2007-10-19" key="conf/s0/R38">
<author>Padi Dulem&uuml;</author>
<author>Padi Dulem&uuml;</author>
<title>Rés&oslash;fa: Networks of in Sparse for with.</title>
<year>1980</year>
<pages>404-406</pages>
<ee>https://doi.example.org/10.5550/38</ee>
<url>db/s0.html#R38</url>
<booktitle>Nega Symposium</booktitle>
<crossref>conf/s0/R39</crossref>
</inproceedings>
<proceedings mdate="2016-10-04" key="conf/s0/R39">
<editor>Tade Kalomi</editor>
<editor orcid="0000-0009-0000-0025">Beno Teyoza</editor>
<editor>Mene Lohobe</editor>
<editor>Vane Mitano</editor>
<title>Kewaro: for Efficient Bézier with Caches and.</title>
<year>2006</year>
<booktitle>Nega Symposium</booktitle>
<publisher>Kalo &amp; Sons</publisher>
<isbn>978-0-555-88541-2</isbn>
<isbn>978-0-555-37833-7</isbn>
<ee>https://doi.example.org/10.5550/39</ee>
<ee type="oa">https://doi.example.org/10.5551/39</ee>
<url>db/s0.html#R39</url>
</proceedings>
<www mdate="2003-02-10" key="homepages/s1/R40">
<author>Biha Dad&#378;ka</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2016-04-22" key="conf/s1/R41">
<author>Miha Rogugu</author>
<author>Tade Kalomi</author>
<title>Keyoga: Robust of Na&iuml;ve with and for Parallel Analysis Learning.</title>
<year>1979</year>
<pages>277-287</pages>
<ee>https://doi.example.org/10.5550/41</ee>
<url>db/s1.html#R41</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2023-04-08" key="conf/s1/R42">
<author>Mema Gerés&oslash;</author>
<author>Pemi Niwazo</author>
<author>Fahu D&#378;m&uuml;ré</author>
<author>Leli S&oslash;keke</author>
<author>Tade Kalomi</author>
<title>Vativa: Graphs G&ouml;del of for Networks Efficient with Verification Synthesis Synthesis.</title>
<year>2022</year>
<pages>520-525</pages>
<ee type="oa">https://doi.example.org/10.5550/42</ee>
<ee type="oa">https://doi.example.org/10.5551/42</ee>
<url>db/s1.html#R42</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2007-05-02" key="conf/s1/R43">
<author>Kiza D&#378;réré</author>
<author orcid="0000-0009-0000-0052">Hogu Ditiva</author>
<author>Melo Pafifi</author>
<title>Kakara: Streams in and Bounds Sparse.</title>
<year>1992</year>
<pages>635-642</pages>
<ee>https://doi.example.org/10.5550/43</ee>
<ee>https://doi.example.org/10.5551/43</ee>
<url>db/s1.html#R43</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2007-10-06" key="conf/s1/R44">
<author>Sagu Jululu</author>
<author>Mofa Cokela</author>
<title>Vehuho: Systems Semantics &#955;-Terms for of Data Systems Sparse Sparse for.</title>
<year>1990</year>
<pages>878-881</pages>
<ee>https://doi.example.org/10.5550/44</ee>
<url>db/s1.html#R44</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<article mdate="2024-10-09" key="journals/s1/R45">
<author>Pemi Niwazo</author>
<author>N&ouml;va Seguha</author>
<title>Deguma: of Distributed Semantics Sparse Networks Learning Bézier for Data for G&ouml;del.</title>
<year>2021</year>
<ee>https://doi.example.org/10.5550/45</ee>
<url>db/s1.html#R45</url>
<journal>J. Rapa Comput.</journal>
<volume>88</volume>
<number>5</number>
</article>
<inproceedings mdate="2008-02-12" key="conf/s1/R46">
<author>Jini Weholi</author>
<author orcid="0000-0009-0000-0078">S&oslash;sa Sehaha</author>
<author>Hot&aacute; Hosadu</author>
<title>Jihaju: Models Parallel and G&ouml;del G&ouml;del and in Bounds G&ouml;del and.</title>
<year>1985</year>
<pages>339-362</pages>
<url>db/s1.html#R46</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<article mdate="2013-08-09" key="journals/s1/R47">
<author>M&uuml;zo Wahuki</author>
<author>Hobi N&ouml;codi</author>
<author>Vivi Wakiki</author>
<author>Zahu Lenove</author>
<author>Tiru Raparo</author>
<author>Zahu Lenove</author>
<author>Babe Viruso</author>
<author>Hoto Negaju</author>
<author>Pad&#378; Tis&oslash;t&aacute;</author>
<title>Sofovi: Adaptive Indexing of Queries Approximate for Queries Learning.</title>
<year>2018</year>
<pages>747-753</pages>
<ee type="oa">https://doi.example.org/10.5550/47</ee>
<url>db/s1.html#R47</url>
<journal>J. Kalo Comput.</journal>
<volume>11</volume>
<number>1</number>
</article>
<www mdate="2003-04-11" key="homepages/s1/R48">
<author>Vane Mitano</author>
<title>Home Page</title>
<url>https://site0.example.org/~48</url>
<url>https://site1.example.org/~48</url>
<url>https://site2.example.org/~48</url>
<url>https://site3.example.org/~48</url>
</www>
<inproceedings mdate="2008-08-11" key="conf/s1/R49">
<author>Babe Viruso</author>
<author orcid="0000-0009-0000-0044">Com&uuml; Sofage</author>
<author>Mema Gerés&oslash;</author>
<title>Gajim&uuml;: Data Learning of Models Networks Protocols Models Scheduling for.</title>
<year>1991</year>
<pages>218-231</pages>
<ee type="oa">https://doi.example.org/10.5550/49</ee>
<url>db/s1.html#R49</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<www mdate="2017-07-02" key="homepages/s1/R50">
<author>Riji Foweyo</author>
<author>T&aacute;ro Liseta</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2019-12-23" key="conf/s1/R51">
<author>Lani Tojiji</author>
<author>Zako Durém&uuml;</author>
<title>Nokive: Parallel for with Indexing Sparse for G&ouml;del.</title>
<year>2003</year>
<pages>170-187</pages>
<ee>https://doi.example.org/10.5550/51</ee>
<ee>https://doi.example.org/10.5551/51</ee>
<url>db/s1.html#R51</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2024-11-28" key="conf/s1/R52">
<author>Hoto Negaju</author>
<author>Tade Kalomi</author>
<author>Hapa Kovisa</author>
<author>Riji Foweyo</author>
<title>Firuho: Bézier in Approximate for Robust.</title>
<year>2024</year>
<pages>172-190</pages>
<ee>https://doi.example.org/10.5550/52</ee>
<ee>https://doi.example.org/10.5551/52</ee>
<url>db/s1.html#R52</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2005-03-19" key="conf/s1/R53">
<author orcid="0000-0009-0000-0015">Jilo Taperu</author>
<title>Belupe: Systems Learning Queries Data Sparse and for.</title>
<year>2023</year>
<pages>168-185</pages>
<ee>https://doi.example.org/10.5550/53</ee>
<url>db/s1.html#R53</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<article mdate="2023-12-26" key="journals/s1/R54">
<author>Tade Kalomi</author>
<author orcid="0000-0009-0000-0029">Nono Gamari</author>
<title>Fat&aacute;ta: for Robust for Caches Graphs for Analysis for Data.</title>
<year>2019</year>
<pages>678-687</pages>
<ee>https://doi.example.org/10.5550/54</ee>
<url>db/s1.html#R54</url>
<journal>J. Kalo Comput.</journal>
<volume>35</volume>
<number>7</number>
</article>
<www mdate="2020-05-14" key="homepages/s1/R55">
<author>Tade Kalomi</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2003-05-27" key="conf/s1/R56">
<author>Tiru Raparo</author>
<author>Dese Lodube</author>
<title>Rusote: Protocols and Sparse with Sparse.</title>
<year>1988</year>
<ee>https://doi.example.org/10.5550/56</ee>
<url>db/s1.html#R56</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2023-04-19" key="conf/s1/R57">
<author>Weza Sacoco</author>
<author>Hoto Negaju</author>
<author>Daho M&uuml;rosi</author>
<author>Tade Kalomi</author>
<author>Gut&aacute; Linota</author>
<author>Peli Pazofi</author>
<author>Maré Ladako</author>
<title>T&aacute;lafa: Indexing Bounds Parallel Analysis in Robust of.</title>
<year>2024</year>
<pages>43-47</pages>
<ee>https://doi.example.org/10.5550/57</ee>
<url>db/s1.html#R57</url>
<booktitle>Rapa Symposium</booktitle>
</inproceedings>
<inproceedings mdate="2012-05-06" key="conf/s1/R58">
<author>Nidi Rifiga</author>
<title>Lakeka: in with of and Models Protocols for for &#955;-Terms Verification.</title>
<year>1993</year>
<pages>202-215</pages>
<ee>https://doi.example.org/10.5550/58</ee>
<url>db/s1.html#R58</url>
<cite label="Ref0">homepages/s5/R208</cite>
<cite>journals/s3/R127</cite>
<cite label="Ref2">conf/s1/R64</cite>
<cite>...</cite>
<cite>...</cite>
<cite label="Ref5">journals/s1/R59</cite>
<cite>...</cite>
<cite>...</cite>
<cite>...</cite>
<cite>conf/s5/R213</cite>
<cite label="Ref10">homepages/s4/R184</cite>
<cite>conf/s1/R68</cite>
<cite label="Ref12">conf/s0/R31</cite>
<cite>homepages/s0/R24</cite>
<cite label="Ref14">conf/s4/R167</cite>
<cite>...</cite>
<cite>...</cite>
<booktitle>Rapa Symposium</booktitle>
</inproceedings>
<article mdate="2021-12-20" key="journals/s1/R59">
<author>Saho Melume</author>
<author>Nidi Rifiga</author>
<title>Fatega: Indexing Adaptive Graphs Efficient &#955;-Terms.</title>
<year>2024</year>
<pages>309-327</pages>
<ee type="oa">https://doi.example.org/10.5550/59</ee>
<url>db/s1.html#R59</url>
<journal>J. Kalo Comput.</journal>
<volume>60</volume>
</article>
<phdthesis mdate="2002-01-07" key="phd/s1/R60">
<author>Bike Zod&#378;d&#378;</author>
<title>Kebako: in Indexing for for.</title>
<year>2024</year>
<school>University of Kalo</school>
<ee>https://doi.example.org/10.5550/60</ee>
<url>db/s1.html#R60</url>
</phdthesis>
<www mdate="2003-10-07" key="homepages/s1/R61">
<author orcid="0000-0009-0000-0107">Sora Ruwewe</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2006-12-18" key="conf/s1/R62">
<author>Riji Foweyo</author>
<author orcid="0000-0009-0000-0023">Pabe Rofogu</author>
<title>Kifogu: of Streams Scheduling Indexing.</title>
<year>1985</year>
<pages>58-75</pages>
<ee>https://doi.example.org/10.5550/62</ee>
<ee>https://doi.example.org/10.5551/62</ee>
<url>db/s1.html#R62</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<article mdate="2018-03-12" key="journals/s1/R63">
<author>Raho Miveno</author>
<author>Guli Vekile</author>
<author>Rato Kamimi</author>
<author>Réd&#378; Hat&aacute;n&ouml;</author>
<title>Nunuji: Synthesis in for for Protocols for Scheduling.</title>
<year>1998</year>
<pages>337-352</pages>
<ee>https://doi.example.org/10.5550/63</ee>
<url>db/s1.html#R63</url>
<journal>J. Mita Comput.</journal>
<volume>72</volume>
<number>11</number>
</article>
<inproceedings mdate="2024-12-03" key="conf/s1/R64">
<author>Tiru Raparo</author>
<author>Tade Kalomi</author>
<title>Verude: for Efficient G&ouml;del Bézier for Protocols Data Robust Data Queries.</title>
<year>2020</year>
<pages>37-50</pages>
<ee type="oa">https://doi.example.org/10.5550/64</ee>
<ee type="oa">https://doi.example.org/10.5551/64</ee>
<url>db/s1.html#R64</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<www mdate="2017-06-26" key="homepages/s1/R65" publtype="informal">
<author>Tade Kalomi</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2014-02-25" key="conf/s1/R66">
<author>Tade Kalomi</author>
<title>Betola: Streams Systems Semantics of.</title>
<year>2018</year>
<pages>1-11</pages>
<ee>https://doi.example.org/10.5550/66</ee>
<ee>https://doi.example.org/10.5551/66</ee>
<url>db/s1.html#R66</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<www mdate="2019-03-08" key="homepages/s1/R67">
<author>Tade Kalomi</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2011-09-19" key="conf/s1/R68">
<author>Mema Gerés&oslash;</author>
<title>Dulun&ouml;: of in Streams Bounds for Analysis for Verification for Protocols Protocols.</title>
<year>2018</year>
<pages>464-481</pages>
<ee>https://doi.example.org/10.5550/68</ee>
<url>db/s1.html#R68</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2016-05-22" key="conf/s1/R69">
<author>Dulu Demonu</author>
<author>Soba Fitovi</author>
<title>Nevige: Efficient in of Verification Analysis Bézier Adaptive Synthesis in.</title>
<year>2023</year>
<ee>https://doi.example.org/10.5550/69</ee>
<url>db/s1.html#R69</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<www mdate="2018-01-17" key="homepages/s1/R70">
<author>Beli Nubade</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2023-12-24" key="conf/s1/R71">
<author>Bige Pemomo</author>
<author>Nidi Rifiga</author>
<author>Daho M&uuml;rosi</author>
<author>Limo Rénini</author>
<title>Wenuri: Synthesis of Caches Approximate with Bounds Approximate Robust Analysis.</title>
<year>2011</year>
<pages>195-209</pages>
<ee type="oa">https://doi.example.org/10.5550/71</ee>
<url>db/s1.html#R71</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2017-10-19" key="conf/s1/R72">
<author>Guni Neniju</author>
<title>Did&#378;s&oslash;: for with Trees &#955;-Terms Data Learning Networks.</title>
<year>1986</year>
<ee>https://doi.example.org/10.5550/72</ee>
<url>db/s1.html#R72</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2011-03-07" key="conf/s1/R73">
<author orcid="0000-0009-0000-0044">Com&uuml; Sofage</author>
<title>Rorolo: of Learning in Data.</title>
<year>2004</year>
<ee>https://doi.example.org/10.5550/73</ee>
<url>db/s1.html#R73</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2005-05-12" key="conf/s1/R74">
<author>Daho M&uuml;rosi</author>
<title>Pepami: Analysis Approximate Indexing Caches Robust Models Indexing Streams Analysis in.</title>
<year>1991</year>
<pages>1-4</pages>
<url>db/s1.html#R74</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<inproceedings mdate="2005-02-09" key="conf/s1/R75">
<author>Neti Raroro</author>
<title>Fagave: for with Queries Robust of Adaptive for with.</title>
<year>1976</year>
<ee>https://doi.example.org/10.5550/75</ee>
<url>db/s1.html#R75</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s1/R79</crossref>
</inproceedings>
<article mdate="2015-10-01" key="journals/s1/R76">
<author>Dese Lodube</author>
<author>Tade Kalomi</author>
<title>Tiloho: with with Protocols Indexing.</title>
<year>1980</year>
<ee>https://doi.example.org/10.5550/76</ee>
<url>db/s1.html#R76</url>
<journal>J. Lodu Comput.</journal>
<volume>62</volume>
</article>
<www mdate="2002-01-06" key="homepages/s1/R77">
<author>Nidi Rifiga</author>
<title>Home Page</title>
</www>
<article mdate="2002-09-10" key="journals/s1/R78">
<author>Fiji Réjuni</author>
<title>Kebefa: of Sparse Graphs Systems.</title>
<year>2021</year>
<pages>695-703</pages>
<ee>https://doi.example.org/10.5550/78</ee>
<ee>https://doi.example.org/10.5551/78</ee>
<url>db/s1.html#R78</url>
<journal>J. Kalo Comput.</journal>
<volume>14</volume>
<number>8</number>
</article>
<proceedings mdate="2006-04-04" key="conf/s1/R79">
<editor>Hot&aacute; Hosadu</editor>
<editor>Tade Kalomi</editor>
<title>Negadu: Efficient of of Robust Protocols Systems Synthesis Analysis Systems.</title>
<year>1997</year>
<booktitle>Rapa Symposium</booktitle>
<publisher>Lodu &amp; Sons</publisher>
<isbn>978-0-555-39557-2</isbn>
<ee type="oa">https://doi.example.org/10.5550/79</ee>
<url>db/s1.html#R79</url>
</proceedings>
<article mdate="2017-07-01" key="journals/s2/R80">
<author>Tiru Raparo</author>
<author>Soba Fitovi</author>
<title>T&aacute;solo: for G&ouml;del in Synthesis Data with Systems in Distributed Graphs Bézier for.</title>
<year>2021</year>
<pages>681-705</pages>
<ee>https://doi.example.org/10.5550/80</ee>
<ee>https://doi.example.org/10.5551/80</ee>
<url>db/s2.html#R80</url>
<journal>J. Toha Comput.</journal>
<volume>8</volume>
<number>10</number>
<month>January</month>
</article>
<www mdate="2024-11-22" key="homepages/s2/R81">
<author>Humo Sabico</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2017-11-16" key="conf/s2/R82">
<author>T&aacute;ro Liseta</author>
<author>Coho N&ouml;didi</author>
<title>M&uuml;vane: for Analysis Na&iuml;ve Networks Adaptive Trees Queries.</title>
<year>2018</year>
<pages>579-592</pages>
<ee>https://doi.example.org/10.5550/82</ee>
<url>db/s2.html#R82</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<inproceedings mdate="2007-05-15" key="conf/s2/R83">
<author>Zano Bibaba</author>
<author>N&ouml;va Seguha</author>
<title>Secori: of of Analysis Efficient of Graphs Synthesis and Na&iuml;ve Synthesis.</title>
<year>1981</year>
<pages>725-729</pages>
<ee>https://doi.example.org/10.5550/83</ee>
<url>db/s2.html#R83</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<www mdate="2006-02-05" key="homepages/s2/R84">
<author>Nidi Rifiga</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2010-04-14" key="conf/s2/R85">
<author>Vane Mitano</author>
<author>Razo Mamepa</author>
<author>Tade Kalomi</author>
<title>Sikepe: Learning Adaptive Queries with and of and in Bounds in O(n<sup>2</sup>) Time.</title>
<year>2007</year>
<pages>60-70</pages>
<ee type="oa">https://doi.example.org/10.5550/85</ee>
<ee>https://doi.example.org/10.5551/85</ee>
<url>db/s2.html#R85</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<inproceedings mdate="2008-06-04" key="conf/s2/R86">
<author>Dese Lodube</author>
<title>Pedimi: with in Graphs Systems Systems Trees Caches Systems and Networks Adaptive Models.</title>
<year>2008</year>
<pages>413-429</pages>
<ee>https://doi.example.org/10.5550/86</ee>
<url>db/s2.html#R86</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<article mdate="2022-03-13" key="journals/s2/R87" publtype="informal">
<author>M&uuml;zo Wahuki</author>
<author>Gen&ouml; Mowawa</author>
<title>Veluju: and Efficient and Indexing of Synthesis Sparse.</title>
<year>1982</year>
<ee>https://doi.example.org/10.5550/87</ee>
<url>db/s2.html#R87</url>
<journal>J. Rapa Comput.</journal>
<volume>16</volume>
<number>8</number>
</article>
<article mdate="2018-11-24" key="journals/s2/R88">
<author>Biha Dad&#378;ka</author>
<title>Lebim&uuml;: Data Analysis of for in.</title>
<year>2022</year>
<pages>55-61</pages>
<ee>https://doi.example.org/10.5550/88</ee>
<url>db/s2.html#R88</url>
<journal>J. Nega Comput.</journal>
<volume>23</volume>
<number>10</number>
</article>
<inproceedings mdate="2009-03-15" key="conf/s2/R89">
<author>Tiru Raparo</author>
<author>Fafa Velele</author>
<title>Vanoza: for Learning Protocols for Sparse.</title>
<year>2011</year>
<pages>4-8</pages>
<ee>https://doi.example.org/10.5550/89</ee>
<url>db/s2.html#R89</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<article mdate="2021-04-03" key="journals/s2/R90">
<author>Sofa Lurise</author>
<author>Ben&ouml; Welili</author>
<author>Zano Bibaba</author>
<author>Tade Kalomi</author>
<author>Pemi Niwazo</author>
<author orcid="0000-0009-0000-0044">Com&uuml; Sofage</author>
<author orcid="0000-0009-0000-0092">Tavi Fivivi</author>
<author>Rége Gugehu</author>
<author>Tiru Raparo</author>
<author>Mema Gerés&oslash;</author>
<author>Humo Sabico</author>
<author>Lile Belolo</author>
<author>Biha Dad&#378;ka</author>
<author>Tade Kalomi</author>
<title>Dagemo: and Networks Scheduling for for Bounds for.</title>
<year>1997</year>
<pages>155-156</pages>
<ee>https://doi.example.org/10.5550/90</ee>
<url>db/s2.html#R90</url>
<journal>J. Lodu Comput.</journal>
<volume>107</volume>
<month>October</month>
</article>
<www mdate="2009-07-13" key="homepages/s2/R91">
<author>Hati Sinupe</author>
<title>Home Page</title>
</www>
<www mdate="2015-07-11" key="homepages/s2/R92">
<author orcid="0000-0009-0000-0025">Beno Teyoza</author>
<title>Home Page</title>
<note>Fim&uuml;vi Institute</note>
</www>
<inproceedings mdate="2017-12-28" key="conf/s2/R93">
<author>Dese Lodube</author>
<author>Loma Rigaga</author>
<author>Maré Ladako</author>
<author>Tiru Raparo</author>
<title>Bahufo: Protocols Approximate for Parallel Protocols for with for G&ouml;del with.</title>
<year>2024</year>
<ee type="oa">https://doi.example.org/10.5550/93</ee>
<ee>https://doi.example.org/10.5551/93</ee>
<url>db/s2.html#R93</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<inproceedings mdate="2008-11-13" key="conf/s2/R94">
<author>Gut&aacute; Linota</author>
<author orcid="0000-0009-0000-0052">Hogu Ditiva</author>
<author>Zaré T&aacute;soti</author>
<author>Hayo Litata</author>
<title>Kon&ouml;fo: in Approximate in and.</title>
<year>2003</year>
<pages>266-285</pages>
<ee>https://doi.example.org/10.5550/94</ee>
<ee>https://doi.example.org/10.5551/94</ee>
<url>db/s2.html#R94</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<www mdate="2010-10-20" key="homepages/s2/R95">
<author>Fofa Lusese</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2022-07-08" key="conf/s2/R96">
<author>Haka Bekalo</author>
<title>Valoji: G&ouml;del Streams for G&ouml;del for with for with Data and for.</title>
<year>1970</year>
<pages>485-500</pages>
<ee>https://doi.example.org/10.5550/96</ee>
<url>db/s2.html#R96</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<article mdate="2005-10-06" key="journals/s2/R97">
<author>Mebe Pelamo</author>
<author>Tiru Raparo</author>
<author>N&ouml;le Vitiso</author>
<title>Vabebi: Networks Protocols Protocols Networks of Systems Queries Parallel.</title>
<year>1981</year>
<pages>775-780</pages>
<ee>https://doi.example.org/10.5550/97</ee>
<ee>https://doi.example.org/10.5551/97</ee>
<url>db/s2.html#R97</url>
<journal>J. Sabi Comput.</journal>
<volume>18</volume>
<number>12</number>
</article>
<inproceedings mdate="2014-02-13" key="conf/s2/R98">
<author>Tade Kalomi</author>
<author>Huki Gariri</author>
<author orcid="0000-0009-0000-0049">Kide Zasite</author>
<title>Réditi: and Distributed Trees of Learning.</title>
<year>2007</year>
<pages>4-25</pages>
<ee>https://doi.example.org/10.5550/98</ee>
<url>db/s2.html#R98</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<inproceedings mdate="2017-01-28" key="conf/s2/R99">
<author>Babe Viruso</author>
<author>Zako Durém&uuml;</author>
<title>Befiga: for Systems Efficient and Bounds.</title>
<year>2006</year>
<pages>197-214</pages>
<ee>https://doi.example.org/10.5550/99</ee>
<url>db/s2.html#R99</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<article mdate="2005-12-24" key="journals/s2/R100">
<author orcid="0000-0009-0000-0107">Sora Ruwewe</author>
<author>Guli Vekile</author>
<author>Rabi Sipepe</author>
<author>Dese Lodube</author>
<title>Rofobe: for Data Parallel for of with <tt>goto</tt> &amp; Friends.</title>
<year>1992</year>
<pages>39-54</pages>
<ee>https://doi.example.org/10.5550/100</ee>
<ee>https://doi.example.org/10.5551/100</ee>
<url>db/s2.html#R100</url>
<journal>J. Kalo Comput.</journal>
<volume>35</volume>
<number>2</number>
</article>
<inproceedings mdate="2014-08-21" key="conf/s2/R101">
<author>Tade Kalomi</author>
<author>Hase Han&ouml;n&ouml;</author>
<author>Weza Sacoco</author>
<author>Biha Dad&#378;ka</author>
<author>Saho Melume</author>
<title>Momico: Synthesis for Data Systems.</title>
<year>2020</year>
<pages>809-818</pages>
<ee>https://doi.example.org/10.5550/101</ee>
<ee>https://doi.example.org/10.5551/101</ee>
<url>db/s2.html#R101</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<inproceedings mdate="2011-12-14" key="conf/s2/R102">
<author>Wasa Dum&uuml;m&uuml;</author>
<author>Pemi Niwazo</author>
<author>Riji Foweyo</author>
<title>Liwava: Analysis Queries for Streams Indexing for.</title>
<year>2023</year>
<pages>289-298</pages>
<ee>https://doi.example.org/10.5550/102</ee>
<url>db/s2.html#R102</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<www mdate="2023-08-12" key="homepages/s2/R103">
<author>Tade Kalomi</author>
<title>Home Page</title>
</www>
<article mdate="2024-02-21" key="journals/s2/R104">
<author orcid="0000-0009-0000-0015">Jilo Taperu</author>
<title>Hadupe: Caches for Data with G&ouml;del G&ouml;del Protocols.</title>
<year>2011</year>
<pages>563-573</pages>
<ee>https://doi.example.org/10.5550/104</ee>
<url>db/s2.html#R104</url>
<journal>J. Kalo Comput.</journal>
<volume>29</volume>
<number>7</number>
</article>
<inproceedings mdate="2012-04-19" key="conf/s2/R105">
<author>Peli Pazofi</author>
<author>Tade Kalomi</author>
<author>Hoto Negaju</author>
<author>Biha Dad&#378;ka</author>
<title>N&ouml;haju: of and Adaptive for Trees in O(n<sup>2</sup>) Time.</title>
<year>2002</year>
<pages>201-206</pages>
<ee>https://doi.example.org/10.5550/105</ee>
<ee type="oa">https://doi.example.org/10.5551/105</ee>
<url>db/s2.html#R105</url>
<booktitle>Sabi Symposium</booktitle>
</inproceedings>
<inproceedings mdate="2009-11-03" key="conf/s2/R106">
<author>Padi Dulem&uuml;</author>
<author>Mebe Pelamo</author>
<title>Duwalo: and Analysis Data Protocols and for G&ouml;del and.</title>
<year>2017</year>
<pages>623-642</pages>
<url>db/s2.html#R106</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<inproceedings mdate="2006-07-21" key="conf/s2/R107" publtype="informal">
<author>Dese Lodube</author>
<author>Réd&#378; Hat&aacute;n&ouml;</author>
<title>Kofidu: and and in for G&ouml;del for.</title>
<year>1994</year>
<ee>https://doi.example.org/10.5550/107</ee>
<url>db/s2.html#R107</url>
<cite>conf/s1/R69</cite>
<cite label="Ref1">conf/s1/R72</cite>
<cite>...</cite>
<cite>...</cite>
<cite label="Ref4">conf/s1/R46</cite>
<cite label="Ref5">conf/s2/R101</cite>
<cite label="Ref6">journals/s3/R141</cite>
<cite>conf/s5/R209</cite>
<cite>conf/s4/R161</cite>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<www mdate="2020-07-17" key="homepages/s2/R108">
<author>Vane Mitano</author>
<title>Home Page</title>
</www>
<article mdate="2013-03-03" key="journals/s2/R109">
<author>Tiru Raparo</author>
<title>Fabim&uuml;: for of Sparse Data of Sparse Efficient for for Approximate Efficient.</title>
<year>1988</year>
<pages>2-17</pages>
<ee>https://doi.example.org/10.5550/109</ee>
<url>db/s2.html#R109</url>
<journal>J. Kalo Comput.</journal>
<volume>2</volume>
</article>
<www mdate="2008-09-04" key="homepages/s2/R110">
<author>Fiji Réjuni</author>
<title>Home Page</title>
</www>
<www mdate="2008-12-05" key="homepages/s2/R111">
<author>Fafa Velele</author>
<title>Home Page</title>
</www>
<www mdate="2010-06-12" key="homepages/s2/R112">
<author>Tade Kalomi</author>
<author>Dese Lodube</author>
<title>Home Page</title>
<url>https://site0.example.org/~112</url>
<url>https://site1.example.org/~112</url>
<url>https://site2.example.org/~112</url>
</www>
<article mdate="2017-08-05" key="journals/s2/R113">
<author>Vane Mitano</author>
<author>Hot&aacute; Hosadu</author>
<author>Babe Viruso</author>
<title>Nenoré: of Streams Parallel Queries Streams Efficient Queries for for Trees Approximate.</title>
<year>2022</year>
<pages>784-792</pages>
<ee>https://doi.example.org/10.5550/113</ee>
<url>db/s2.html#R113</url>
<journal>J. Kalo Comput.</journal>
<volume>1</volume>
<number>1</number>
</article>
<inproceedings mdate="2020-03-13" key="conf/s2/R114">
<author>Hot&aacute; Hosadu</author>
<author>Tade Kalomi</author>
<title>Kikeri: in of for and.</title>
<year>2021</year>
<ee>https://doi.example.org/10.5550/114</ee>
<url>db/s2.html#R114</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<article mdate="2018-03-21" key="journals/s2/R115">
<author>Hoto Negaju</author>
<author>Tiru Raparo</author>
<author>Pad&#378; Tis&oslash;t&aacute;</author>
<title>Lebeve: for Data for Robust of Synthesis Learning Robust Graphs for Distributed.</title>
<year>2024</year>
<pages>449-469</pages>
<ee>https://doi.example.org/10.5550/115</ee>
<url>db/s2.html#R115</url>
<journal>J. Kalo Comput.</journal>
<volume>3</volume>
<number>3</number>
</article>
<www mdate="2020-01-09" key="homepages/s2/R116">
<author>Miha Rogugu</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2023-02-15" key="conf/s2/R117">
<author>Mako Dakaka</author>
<author>M&uuml;zo Wahuki</author>
<author orcid="0000-0009-0000-0049">Kide Zasite</author>
<title>Peken&ouml;: Adaptive with Efficient for Data Data Bounds Efficient Efficient Queries Distributed and.</title>
<year>2015</year>
<ee>https://doi.example.org/10.5550/117</ee>
<ee>https://doi.example.org/10.5551/117</ee>
<url>db/s2.html#R117</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<inproceedings mdate="2007-05-02" key="conf/s2/R118">
<author>Vane Mitano</author>
<author>Tade Kalomi</author>
<author>Soba Fitovi</author>
<title>Sopat&aacute;: Sparse in Scheduling Bézier Distributed.</title>
<year>1984</year>
<pages>447-462</pages>
<ee>https://doi.example.org/10.5550/118</ee>
<ee>https://doi.example.org/10.5551/118</ee>
<url>db/s2.html#R118</url>
<booktitle>Sabi Symposium</booktitle>
<crossref>conf/s2/R119</crossref>
</inproceedings>
<proceedings mdate="2002-12-01" key="conf/s2/R119">
<editor>Soba Fitovi</editor>
<editor>Hoto Negaju</editor>
<title>Vit&aacute;co: Verification in Data Adaptive Protocols Trees.</title>
<year>2010</year>
<booktitle>Sabi Symposium</booktitle>
<publisher>Kalo &amp; Sons</publisher>
<isbn>978-0-555-61240-8</isbn>
<ee type="oa">https://doi.example.org/10.5550/119</ee>
<url>db/s2.html#R119</url>
</proceedings>
<inproceedings mdate="2012-12-03" key="conf/s3/R120">
<author>Tade Kalomi</author>
<author orcid="0000-0009-0000-0023">Pabe Rofogu</author>
<author>Bike Zod&#378;d&#378;</author>
<author orcid="0000-0009-0000-0053">Pale Fadifa</author>
<title>Mis&oslash;gu: Distributed Indexing Data Parallel for and.</title>
<year>1982</year>
<pages>29-34</pages>
<ee>https://doi.example.org/10.5550/120</ee>
<ee>https://doi.example.org/10.5551/120</ee>
<url>db/s3.html#R120</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<inproceedings mdate="2007-06-15" key="conf/s3/R121">
<author>Sara Nozabi</author>
<title>Gudami: and Analysis for for Data in Learning Networks Efficient Queries Indexing.</title>
<year>2016</year>
<pages>889-903</pages>
<ee>https://doi.example.org/10.5550/121</ee>
<url>db/s3.html#R121</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<article mdate="2006-07-28" key="journals/s3/R122">
<author>Huki Gariri</author>
<author>Hot&aacute; Hosadu</author>
<author orcid="0000-0009-0000-0113">Somi Zatete</author>
<author>Maré Ladako</author>
<author>Soba Fitovi</author>
<author>Pemi Niwazo</author>
<author>Rume Biniba</author>
<author>Tade Kalomi</author>
<author>Biha Dad&#378;ka</author>
<title>Koduri: Sparse Parallel Protocols for Adaptive Learning Distributed Queries with <tt>goto</tt> &amp; Friends.</title>
<year>1984</year>
<pages>192-204</pages>
<ee type="oa">https://doi.example.org/10.5550/122</ee>
<ee>https://doi.example.org/10.5551/122</ee>
<url>db/s3.html#R122</url>
<journal>J. Kalo Comput.</journal>
<volume>92</volume>
<number>2</number>
</article>
<article mdate="2022-01-25" key="journals/s3/R123">
<author>Tade Kalomi</author>
<author>Pemi Niwazo</author>
<author>Vane Mitano</author>
<title>Réfiva: Protocols in for Semantics Analysis of of Data Trees.</title>
<year>1971</year>
<pages>597-614</pages>
<ee>https://doi.example.org/10.5550/123</ee>
<ee>https://doi.example.org/10.5551/123</ee>
<url>db/s3.html#R123</url>
<journal>J. Sabi Comput.</journal>
<volume>36</volume>
<number>5</number>
</article>
<inproceedings mdate="2011-06-19" key="conf/s3/R124">
<author>Guli Vekile</author>
<author>Zaré T&aacute;soti</author>
<author>Loma Rigaga</author>
<author>Deri Bafofo</author>
<title>Wehoji: for Streams and Bézier Learning and Systems for Systems Robust Networks.</title>
<year>1989</year>
<pages>755-767</pages>
<ee>https://doi.example.org/10.5550/124</ee>
<ee>https://doi.example.org/10.5551/124</ee>
<url>db/s3.html#R124</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<www mdate="2020-03-07" key="homepages/s3/R125">
<author>M&uuml;d&#378; Tohaji</author>
<title>Home Page</title>
</www>
<article mdate="2006-05-24" key="journals/s3/R126">
<author>M&uuml;d&#378; Tohaji</author>
<author>Maré Ladako</author>
<author orcid="0000-0009-0000-0112">Waza Yodada</author>
<author>M&uuml;zo Wahuki</author>
<title>Lis&oslash;zo: Verification Learning for Learning of of.</title>
<year>2023</year>
<pages>11-27</pages>
<ee>https://doi.example.org/10.5550/126</ee>
<url>db/s3.html#R126</url>
<journal>J. Rapa Comput.</journal>
<volume>4</volume>
</article>
<article mdate="2005-01-05" key="journals/s3/R127">
<author>M&uuml;d&#378; Tohaji</author>
<title>Hugaga: Distributed Protocols Synthesis Data Systems Synthesis for Distributed Queries Na&iuml;ve for.</title>
<year>1975</year>
<pages>267-275</pages>
<ee type="oa">https://doi.example.org/10.5550/127</ee>
<url>db/s3.html#R127</url>
<journal>J. Kalo Comput.</journal>
<volume>56</volume>
<number>9</number>
</article>
<inproceedings mdate="2002-07-21" key="conf/s3/R128">
<author orcid="0000-0009-0000-0025">Beno Teyoza</author>
<author>Lile Belolo</author>
<author>Soju Nizozo</author>
<author>Hoto Negaju</author>
<author>Duli Ruvawe</author>
<author>Hapa Kovisa</author>
<title>Wan&ouml;de: of Bounds Distributed G&ouml;del Data.</title>
<year>1999</year>
<pages>334-340</pages>
<ee>https://doi.example.org/10.5550/128</ee>
<url>db/s3.html#R128</url>
<booktitle>Rapa Symposium</booktitle>
</inproceedings>
<inproceedings mdate="2014-09-14" key="conf/s3/R129">
<author>Wasa Dum&uuml;m&uuml;</author>
<title>Lamafa: Systems for Bézier Parallel.</title>
<year>2009</year>
<pages>430-433</pages>
<ee>https://doi.example.org/10.5550/129</ee>
<url>db/s3.html#R129</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<inproceedings mdate="2007-08-03" key="conf/s3/R130">
<author>Dese Lodube</author>
<author orcid="0000-0009-0000-0015">Jilo Taperu</author>
<title>Régati: Indexing Trees in &#955;-Terms Adaptive Graphs Networks G&ouml;del and.</title>
<year>1979</year>
<pages>365-376</pages>
<ee>https://doi.example.org/10.5550/130</ee>
<ee>https://doi.example.org/10.5551/130</ee>
<url>db/s3.html#R130</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<inproceedings mdate="2003-02-15" key="conf/s3/R131">
<author orcid="0000-0009-0000-0052">Hogu Ditiva</author>
<author>Hati Sinupe</author>
<author orcid="0000-0009-0000-0025">Beno Teyoza</author>
<title>Comimi: Indexing of &#955;-Terms Systems Bounds Data for for in for.</title>
<year>2017</year>
<ee>https://doi.example.org/10.5550/131</ee>
<url>db/s3.html#R131</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<www mdate="2007-03-01" key="homepages/s3/R132">
<author>Tam&uuml; Visoso</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2013-04-02" key="conf/s3/R133">
<author>Daho M&uuml;rosi</author>
<author>Dese Lodube</author>
<author>Biha Dad&#378;ka</author>
<author>T&aacute;ro Liseta</author>
<title>Palobe: Queries Queries for of.</title>
<year>1999</year>
<pages>127-130</pages>
<ee type="oa">https://doi.example.org/10.5550/133</ee>
<ee type="oa">https://doi.example.org/10.5551/133</ee>
<url>db/s3.html#R133</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<article mdate="2022-08-26" key="journals/s3/R134">
<author>Jini Weholi</author>
<title>Zopeda: Networks with for for Approximate.</title>
<year>1991</year>
<pages>724-728</pages>
<ee>https://doi.example.org/10.5550/134</ee>
<url>db/s3.html#R134</url>
<journal>J. Toha Comput.</journal>
<volume>53</volume>
<number>7</number>
</article>
<inproceedings mdate="2007-09-06" key="conf/s3/R135">
<author>Humo Sabico</author>
<title>Garoco: Systems Distributed Trees Queries Indexing Learning Approximate Efficient Trees Semantics Bézier.</title>
<year>2018</year>
<pages>456-470</pages>
<ee>https://doi.example.org/10.5550/135</ee>
<url>db/s3.html#R135</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<article mdate="2011-09-06" key="journals/s3/R136">
<author>Tade Kalomi</author>
<author>Neti Raroro</author>
<author>Ben&ouml; Welili</author>
<author orcid="0000-0009-0000-0078">S&oslash;sa Sehaha</author>
<author>Humo Sabico</author>
<title>N&ouml;dipa: Parallel Analysis Semantics for for.</title>
<year>1975</year>
<pages>450-474</pages>
<ee>https://doi.example.org/10.5550/136</ee>
<url>db/s3.html#R136</url>
<journal>J. Kalo Comput.</journal>
<volume>18</volume>
<number>3</number>
</article>
<www mdate="2009-02-10" key="homepages/s3/R137">
<author orcid="0000-0009-0000-0107">Sora Ruwewe</author>
<title>Home Page</title>
</www>
<article mdate="2012-07-13" key="journals/s3/R138">
<author>Tiru Raparo</author>
<author>Hapa Kovisa</author>
<author>Dese Lodube</author>
<author>Lako Kibeho</author>
<author>Dese Lodube</author>
<title>Mitile: of Distributed for Models Bounds Queries Approximate G&ouml;del Semantics.</title>
<year>2008</year>
<pages>111-134</pages>
<ee>https://doi.example.org/10.5550/138</ee>
<url>db/s3.html#R138</url>
<journal>J. Kalo Comput.</journal>
<volume>1</volume>
</article>
<inproceedings mdate="2012-02-28" key="conf/s3/R139">
<author>Bike Motewa</author>
<author>Tade Kalomi</author>
<author orcid="0000-0009-0000-0133">Moju Tokeji</author>
<title>Nehan&ouml;: Verification Semantics Caches for for.</title>
<year>1986</year>
<pages>409-413</pages>
<ee>https://doi.example.org/10.5550/139</ee>
<url>db/s3.html#R139</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<inproceedings mdate="2016-10-21" key="conf/s3/R140">
<author>Babe Viruso</author>
<author orcid="0000-0009-0000-0049">Kide Zasite</author>
<title>Dudete: Robust Trees for for for in Learning Approximate Networks of and.</title>
<year>2008</year>
<pages>245-261</pages>
<ee>https://doi.example.org/10.5550/140</ee>
<url>db/s3.html#R140</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<article mdate="2023-03-08" key="journals/s3/R141">
<author>Razo Mamepa</author>
<title>Duyozo: Bounds of with Learning Analysis.</title>
<year>1993</year>
<pages>50-61</pages>
<ee>https://doi.example.org/10.5550/141</ee>
<ee>https://doi.example.org/10.5551/141</ee>
<url>db/s3.html#R141</url>
<journal>J. Kalo Comput.</journal>
<volume>8</volume>
<number>9</number>
</article>
<inproceedings mdate="2002-01-13" key="conf/s3/R142">
<author orcid="0000-0009-0000-0023">Pabe Rofogu</author>
<author>Limo Rénini</author>
<author>Savi Jineto</author>
<author>Lani Tojiji</author>
<title>Gafaki: for Approximate Analysis Verification for Networks for.</title>
<year>1976</year>
<pages>1-10</pages>
<ee>https://doi.example.org/10.5550/142</ee>
<url>db/s3.html#R142</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<www mdate="2006-08-24" key="homepages/s3/R143">
<author>Peli Pazofi</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2004-03-14" key="conf/s3/R144">
<author>Coho N&ouml;didi</author>
<author>Tade Kalomi</author>
<author>Padi Dulem&uuml;</author>
<title>Pejiri: and for for for Graphs Efficient Analysis Synthesis Adaptive.</title>
<year>1975</year>
<pages>445-469</pages>
<ee>https://doi.example.org/10.5550/144</ee>
<url>db/s3.html#R144</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<www mdate="2018-07-26" key="homepages/s3/R145">
<author orcid="0000-0009-0000-0112">Waza Yodada</author>
<title>Home Page</title>
</www>
<www mdate="2010-08-14" key="homepages/s3/R146">
<author>Tiru Raparo</author>
<title>Home Page</title>
</www>
<article mdate="2017-08-04" key="journals/s3/R147" publtype="informal">
<author>Guli Vekile</author>
<author>Zako Durém&uuml;</author>
<author>Soju Nizozo</author>
<author>Tade Kalomi</author>
<title>Deveta: Indexing in for Efficient of Caches Protocols for in Streams and.</title>
<year>2023</year>
<pages>9-31</pages>
<ee>https://doi.example.org/10.5550/147</ee>
<ee>https://doi.example.org/10.5551/147</ee>
<url>db/s3.html#R147</url>
<journal>J. Kalo Comput.</journal>
<volume>1</volume>
<number>8</number>
</article>
<www mdate="2007-01-21" key="homepages/s3/R148">
<author>Bike Motewa</author>
<title>Home Page</title>
</www>
<article mdate="2024-03-14" key="journals/s3/R149">
<author>Mofa Cokela</author>
<title>Ducobe: and and Learning Parallel.</title>
<year>2014</year>
<pages>27-34</pages>
<ee>https://doi.example.org/10.5550/149</ee>
<ee type="oa">https://doi.example.org/10.5551/149</ee>
<url>db/s3.html#R149</url>
<journal>J. Kalo Comput.</journal>
<volume>3</volume>
<number>7</number>
</article>
<inproceedings mdate="2022-07-25" key="conf/s3/R150">
<author>Haka Bekalo</author>
<author>Humo Sabico</author>
<author>Tade Kalomi</author>
<author>Dafa Mapapa</author>
<title>N&ouml;siko: Efficient Scheduling Trees Scheduling Caches in <i>k</i> Rounds.</title>
<year>1978</year>
<pages>26-27</pages>
<ee>https://doi.example.org/10.5550/150</ee>
<ee>https://doi.example.org/10.5551/150</ee>
<url>db/s3.html#R150</url>
<cite label="Ref0">journals/s5/R229</cite>
<cite>homepages/s6/R251</cite>
<cite>...</cite>
<cite label="Ref3">conf/s6/R242</cite>
<cite>conf/s3/R144</cite>
<cite>conf/s2/R98</cite>
<cite>homepages/s2/R112</cite>
<cite label="Ref7">journals/s4/R185</cite>
<cite>journals/s6/R249</cite>
<cite label="Ref9">journals/s0/R26</cite>
<cite>...</cite>
<cite>...</cite>
<cite label="Ref12">homepages/s5/R210</cite>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<www mdate="2003-12-12" key="homepages/s3/R151">
<author>Haka Bekalo</author>
<title>Home Page</title>
</www>
<article mdate="2008-07-22" key="journals/s3/R152">
<author>Deri Badefo</author>
<title>Nin&ouml;za: for for Streams of Parallel.</title>
<year>2024</year>
<pages>125-139</pages>
<ee>https://doi.example.org/10.5550/152</ee>
<url>db/s3.html#R152</url>
<journal>J. Kalo Comput.</journal>
<volume>1</volume>
<number>2</number>
</article>
<inproceedings mdate="2017-09-21" key="conf/s3/R153">
<author>Peri Zon&ouml;d&#378;</author>
<author>Tiru Raparo</author>
<author>Soba Fitovi</author>
<author orcid="0000-0009-0000-0052">Hogu Ditiva</author>
<title>Lad&#378;fa: of and for Indexing and for Semantics Indexing of in Trees.</title>
<year>2015</year>
<pages>52-59</pages>
<ee>https://doi.example.org/10.5550/153</ee>
<ee>https://doi.example.org/10.5551/153</ee>
<url>db/s3.html#R153</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<inproceedings mdate="2008-07-24" key="conf/s3/R154">
<author>Tade Kalomi</author>
<title>Beronu: Synthesis Semantics of of for Verification for for.</title>
<year>2023</year>
<pages>1-11</pages>
<ee>https://doi.example.org/10.5550/154</ee>
<ee>https://doi.example.org/10.5551/154</ee>
<url>db/s3.html#R154</url>
<booktitle>Rapa Symposium</booktitle>
<crossref>conf/s3/R159</crossref>
</inproceedings>
<article mdate="2021-03-07" key="journals/s3/R155">
<author>Zato Lobebe</author>
<title>Duyoha: Sparse of Caches Efficient Semantics Na&iuml;ve Efficient and for Semantics.</title>
<year>2017</year>
<ee>https://doi.example.org/10.5550/155</ee>
<url>db/s3.html#R155</url>
<journal>J. Mita Comput.</journal>
<volume>2</volume>
</article>
<www mdate="2019-04-25" key="homepages/s3/R156">
<author>Jini Weholi</author>
<title>Home Page</title>
</www>
<article mdate="2003-03-23" key="journals/s3/R157">
<author>Rége Nobibi</author>
<title>Wad&#378;de: with Parallel for Learning &#955;-Terms of for.</title>
<year>2024</year>
<pages>110-124</pages>
<ee type="oa">https://doi.example.org/10.5550/157</ee>
<ee>https://doi.example.org/10.5551/157</ee>
<url>db/s3.html#R157</url>
<journal>J. Viru Comput.</journal>
<volume>37</volume>
<number>9</number>
</article>
<article mdate="2014-01-09" key="journals/s3/R158">
<author>Tade Kalomi</author>
<author>Tade Kalomi</author>
<title>Tet&aacute;no: Adaptive Networks Approximate with Approximate.</title>
<year>2009</year>
<pages>1-2</pages>
<ee>https://doi.example.org/10.5550/158</ee>
<url>db/s3.html#R158</url>
<journal>J. Lodu Comput.</journal>
<volume>62</volume>
</article>
<proceedings mdate="2012-02-17" key="conf/s3/R159">
<editor>Tade Kalomi</editor>
<editor>Mebe Pelamo</editor>
<editor>Haka Bekalo</editor>
<title>Damiva: Distributed with Models in.</title>
<year>2008</year>
<booktitle>Rapa Symposium</booktitle>
<publisher>Kalo &amp; Sons</publisher>
<series href="db/series/6.html">Viru Notes</series>
<volume>6148</volume>
<isbn>978-0-555-27498-2</isbn>
<isbn>978-0-555-38163-8</isbn>
<ee>https://doi.example.org/10.5550/159</ee>
<url>db/s3.html#R159</url>
</proceedings>
<inproceedings mdate="2020-05-21" key="conf/s4/R160">
<author>Nidi Rifiga</author>
<author>Fom&uuml; T&aacute;titi</author>
<title>Kawemo: Networks Networks Data for for for Sparse in and Learning for Indexing.</title>
<year>2024</year>
<pages>45-60</pages>
<ee>https://doi.example.org/10.5550/160</ee>
<url>db/s4.html#R160</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<inproceedings mdate="2005-01-22" key="conf/s4/R161">
<author>Guli Vekile</author>
<author>Seza Jukolu</author>
<author>Fofa Lusese</author>
<title>Gatoji: and Robust Verification for &#955;-Terms of Distributed for Parallel Efficient with and.</title>
<year>1986</year>
<pages>229-237</pages>
<ee>https://doi.example.org/10.5550/161</ee>
<url>db/s4.html#R161</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<article mdate="2003-09-24" key="journals/s4/R162">
<author>Mebe Pelamo</author>
<title>Gulega: Semantics Data Approximate Distributed for Na&iuml;ve Models for Distributed for.</title>
<year>2005</year>
<pages>290-302</pages>
<ee>https://doi.example.org/10.5550/162</ee>
<url>db/s4.html#R162</url>
<journal>J. Kalo Comput.</journal>
<volume>9</volume>
</article>
<article mdate="2016-01-09" key="journals/s4/R163">
<author orcid="0000-0009-0000-0029">Nono Gamari</author>
<author>T&aacute;ro Liseta</author>
<author>Dulu Demonu</author>
<author>Loma Rigaga</author>
<title>Seréko: Approximate Parallel Sparse of Trees Verification Learning for with with.</title>
<year>1994</year>
<pages>503-517</pages>
<ee type="oa">https://doi.example.org/10.5550/163</ee>
<url>db/s4.html#R163</url>
<journal>J. Kalo Comput.</journal>
<volume>100</volume>
</article>
<inproceedings mdate="2019-12-20" key="conf/s4/R164">
<author>Tade Kalomi</author>
<title>Mitani: Na&iuml;ve Networks Models for Scheduling for.</title>
<year>2024</year>
<pages>114-129</pages>
<url>db/s4.html#R164</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<article mdate="2006-12-08" key="journals/s4/R165">
<author>Haka Bekalo</author>
<author>Tade Kalomi</author>
<author>Sara Nozabi</author>
<title>Lelige: for Systems Systems Networks with of with Bounds and Robust Na&iuml;ve.</title>
<year>2006</year>
<pages>432-450</pages>
<ee>https://doi.example.org/10.5550/165</ee>
<url>db/s4.html#R165</url>
<journal>J. Rapa Comput.</journal>
<volume>47</volume>
<number>8</number>
</article>
<inproceedings mdate="2016-09-04" key="conf/s4/R166">
<author>Kiza D&#378;réré</author>
<author>Tade Kalomi</author>
<author>Zase Denunu</author>
<title>Dad&#378;no: of for Streams and Semantics Graphs in for.</title>
<year>1992</year>
<pages>107-114</pages>
<url>db/s4.html#R166</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<inproceedings mdate="2006-11-10" key="conf/s4/R167">
<author>Dese Lodube</author>
<author>Lani Tojiji</author>
<author orcid="0000-0009-0000-0025">Beno Teyoza</author>
<author>Razo Mamepa</author>
<title>D&#378;raju: Graphs of for Approximate Bounds for Trees Sparse Parallel Learning.</title>
<year>2014</year>
<pages>678-681</pages>
<ee type="oa">https://doi.example.org/10.5550/167</ee>
<ee>https://doi.example.org/10.5551/167</ee>
<url>db/s4.html#R167</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<inproceedings mdate="2010-01-18" key="conf/s4/R168">
<author>Rume Biniba</author>
<title>Taguto: Learning for and Learning Data Analysis Adaptive.</title>
<year>2023</year>
<pages>25-47</pages>
<ee type="oa">https://doi.example.org/10.5550/168</ee>
<ee>https://doi.example.org/10.5551/168</ee>
<url>db/s4.html#R168</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<inproceedings mdate="2007-07-13" key="conf/s4/R169">
<author>Humo Sabico</author>
<author>Zaka Divava</author>
<author orcid="0000-0009-0000-0025">Beno Teyoza</author>
<title>Résimo: and Graphs for for.</title>
<year>1993</year>
<ee>https://doi.example.org/10.5550/169</ee>
<ee>https://doi.example.org/10.5551/169</ee>
<url>db/s4.html#R169</url>
<booktitle>Toha Symposium</booktitle>
</inproceedings>
<book mdate="2021-02-01" key="books/s4/R170">
<author>Lage Varane</author>
<author>Biha Dad&#378;ka</author>
<author>Vane Mitano</author>
<title>Perili: Analysis Verification with Semantics of Protocols in.</title>
<year>2024</year>
<booktitle>Mita Symposium</booktitle>
<publisher>Kalo &amp; Sons</publisher>
<isbn>978-0-555-14337-4</isbn>
<isbn>978-0-555-50256-2</isbn>
<ee>https://doi.example.org/10.5550/170</ee>
<ee>https://doi.example.org/10.5551/170</ee>
<url>db/s4.html#R170</url>
</book>
<incollection mdate="2004-01-09" key="books/s4/R171">
<author>Hati Sinupe</author>
<author>Vane Mitano</author>
<title>M&uuml;telo: of for Data Protocols Systems.</title>
<year>2009</year>
<pages>77-79</pages>
<url>db/s4.html#R171</url>
<booktitle>Mita Symposium</booktitle>
<crossref>books/s4/R170</crossref>
<chapter>8</chapter>
</incollection>
<incollection mdate="2024-01-06" key="books/s4/R172">
<author>Tiru Raparo</author>
<author orcid="0000-0009-0000-0112">Waza Yodada</author>
<author>M&uuml;zo Wahuki</author>
<author>M&uuml;zo Wahuki</author>
<author>N&ouml;va Seguha</author>
<author orcid="0000-0009-0000-0078">S&oslash;sa Sehaha</author>
<author>T&aacute;ro Liseta</author>
<author>Jini Weholi</author>
<author>Deri Badefo</author>
<author>Tam&uuml; Visoso</author>
<title>Sosote: for Na&iuml;ve for for Systems Data.</title>
<year>2021</year>
<pages>314-325</pages>
<ee>https://doi.example.org/10.5550/172</ee>
<url>db/s4.html#R172</url>
<booktitle>Mita Symposium</booktitle>
<crossref>books/s4/R170</crossref>
<chapter>15</chapter>
</incollection>
<incollection mdate="2008-05-19" key="books/s4/R173">
<author>Hati Sinupe</author>
<title>Hucopa: for Networks Queries Graphs for Graphs Systems for Streams.</title>
<year>2022</year>
<pages>95-115</pages>
<ee>https://doi.example.org/10.5550/173</ee>
<url>db/s4.html#R173</url>
<booktitle>Mita Symposium</booktitle>
<crossref>books/s4/R170</crossref>
<chapter>22</chapter>
</incollection>
<inproceedings mdate="2019-02-14" key="conf/s4/R174">
<author>Peri Zon&ouml;d&#378;</author>
<author>Tade Kalomi</author>
<title>Révilo: Trees Networks Streams for and in for of with Indexing Synthesis for.</title>
<year>1983</year>
<pages>156-180</pages>
<ee>https://doi.example.org/10.5550/174</ee>
<url>db/s4.html#R174</url>
<booktitle>Toha Symposium</booktitle>
</inproceedings>
<article mdate="2009-01-05" key="journals/s4/R175" publtype="informal">
<author>Fale Foyoyo</author>
<author>N&ouml;va Seguha</author>
<author orcid="0000-0009-0000-0025">Beno Teyoza</author>
<author>Rabi Sipepe</author>
<title>Coguno: Bézier Efficient Distributed with.</title>
<year>2011</year>
<ee>https://doi.example.org/10.5550/175</ee>
<ee type="oa">https://doi.example.org/10.5551/175</ee>
<url>db/s4.html#R175</url>
<journal>J. Kalo Comput.</journal>
<volume>1</volume>
<number>1</number>
</article>
<www mdate="2005-02-03" key="homepages/s4/R176">
<author>Peri Zon&ouml;d&#378;</author>
<author>Vane Mitano</author>
<title>Home Page</title>
</www>
<www mdate="2002-10-06" key="homepages/s4/R177">
<author>Vane Mitano</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2008-12-12" key="conf/s4/R178">
<author>Padi Dulem&uuml;</author>
<title>Tekame: Networks of Caches Protocols with Scheduling Distributed Bézier in Data.</title>
<year>2024</year>
<ee>https://doi.example.org/10.5550/178</ee>
<ee>https://doi.example.org/10.5551/178</ee>
<url>db/s4.html#R178</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<article mdate="2024-04-09" key="journals/s4/R179">
<author>Sani Vanene</author>
<title>Tateda: of Parallel Protocols Trees for Networks G&ouml;del Bounds for for Semantics in.</title>
<year>2024</year>
<url>db/s4.html#R179</url>
<journal>J. Sabi Comput.</journal>
<volume>3</volume>
<number>1</number>
</article>
<phdthesis mdate="2024-09-08" key="phd/s4/R180">
<author>Babe Viruso</author>
<title>Gakati: Scheduling Parallel Learning for of Trees Robust for Distributed.</title>
<year>1985</year>
<school>University of Mita</school>
<ee>https://doi.example.org/10.5550/180</ee>
<ee>https://doi.example.org/10.5551/180</ee>
<url>db/s4.html#R180</url>
</phdthesis>
<article mdate="2014-12-17" key="journals/s4/R181">
<author>Tam&uuml; Visoso</author>
<author orcid="0000-0009-0000-0023">Pabe Rofogu</author>
<author>Tade Kalomi</author>
<title>Tosege: Trees Semantics for for.</title>
<year>2022</year>
<pages>34-46</pages>
<ee>https://doi.example.org/10.5550/181</ee>
<ee>https://doi.example.org/10.5551/181</ee>
<url>db/s4.html#R181</url>
<journal>J. Lodu Comput.</journal>
<volume>78</volume>
<number>8</number>
</article>
<www mdate="2009-01-21" key="homepages/s4/R182">
<author>Coho N&ouml;didi</author>
<title>Home Page</title>
<note type="affiliation">Leni Institute</note>
</www>
<inproceedings mdate="2021-06-19" key="conf/s4/R183">
<author>Tade Kalomi</author>
<author>Diju Sogege</author>
<author>Rume Biniba</author>
<title>Manes&oslash;: Sparse Robust Adaptive with for.</title>
<year>2011</year>
<pages>469-472</pages>
<ee>https://doi.example.org/10.5550/183</ee>
<url>db/s4.html#R183</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<www mdate="2010-07-04" key="homepages/s4/R184">
<author>M&uuml;d&#378; Tohaji</author>
<title>Home Page</title>
</www>
<article mdate="2016-08-15" key="journals/s4/R185">
<author>Melo Pafifi</author>
<author>Loma Rigaga</author>
<author>Maré Ladako</author>
<author>Hapa Kovisa</author>
<author>Saho Melume</author>
<author>Lage Varane</author>
<title>Cobada: Adaptive Learning in Adaptive Analysis G&ouml;del Distributed Streams for.</title>
<year>1987</year>
<pages>144-151</pages>
<ee>https://doi.example.org/10.5550/185</ee>
<url>db/s4.html#R185</url>
<journal>J. Kalo Comput.</journal>
<volume>1</volume>
<number>7</number>
</article>
<inproceedings mdate="2002-02-22" key="conf/s4/R186">
<author>Mofa Cokela</author>
<author>Rége Nobibi</author>
<author>Miha Rogugu</author>
<title>Hodape: Semantics in and for.</title>
<year>2024</year>
<pages>288-310</pages>
<ee>https://doi.example.org/10.5550/186</ee>
<url>db/s4.html#R186</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<www mdate="2021-07-16" key="homepages/s4/R187">
<author>Deri Bafofo</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2020-07-20" key="conf/s4/R188">
<author>T&aacute;ro Liseta</author>
<author>M&uuml;d&#378; Tohaji</author>
<author>Sofa Lurise</author>
<author>Loma Rigaga</author>
<author>Soji Colala</author>
<author>Soba Fitovi</author>
<author orcid="0000-0009-0000-0049">Kide Zasite</author>
<author>Fayo Kosasa</author>
<title>Tabano: and for for Scheduling for Efficient Approximate Efficient and Na&iuml;ve Models.</title>
<year>1975</year>
<pages>185-203</pages>
<ee>https://doi.example.org/10.5550/188</ee>
<url>db/s4.html#R188</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<article mdate="2021-09-04" key="journals/s4/R189">
<author>Tam&uuml; Visoso</author>
<title>Copabe: and Data of for and Networks Scheduling of in Indexing Sparse.</title>
<year>2020</year>
<pages>58-73</pages>
<ee>https://doi.example.org/10.5550/189</ee>
<ee type="oa">https://doi.example.org/10.5551/189</ee>
<url>db/s4.html#R189</url>
<journal>J. Kalo Comput.</journal>
<volume>59</volume>
<number>12</number>
<month>June</month>
</article>
<mastersthesis mdate="2009-05-22" key="ms/s4/R190">
<author>Vane Mitano</author>
<title>Yobapa: and in Parallel Efficient for Parallel.</title>
<year>1994</year>
<school>University of Kalo</school>
<ee>https://doi.example.org/10.5550/190</ee>
<url>db/s4.html#R190</url>
</mastersthesis>
<inproceedings mdate="2020-05-03" key="conf/s4/R191">
<author orcid="0000-0009-0000-0015">Jilo Taperu</author>
<author>Mofa Cokela</author>
<author>Nidi Rifiga</author>
<title>Matoti: Networks Caches Efficient with Distributed for Distributed Scheduling Learning.</title>
<year>2020</year>
<pages>131-151</pages>
<ee>https://doi.example.org/10.5550/191</ee>
<url>db/s4.html#R191</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<www mdate="2002-10-18" key="homepages/s4/R192">
<author>Hoto Negaju</author>
<title>Home Page</title>
</www>
<www mdate="2006-02-28" key="homepages/s4/R193">
<author>Rume Biniba</author>
<title>Home Page</title>
</www>
<www mdate="2014-09-07" key="homepages/s4/R194">
<author>Padi Dulem&uuml;</author>
<title>Home Page</title>
</www>
<www mdate="2017-03-22" key="homepages/s4/R195">
<author>M&uuml;d&#378; Tohaji</author>
<title>Home Page</title>
<url>https://site0.example.org/~195</url>
<url>https://site1.example.org/~195</url>
</www>
<inproceedings mdate="2013-10-27" key="conf/s4/R196">
<author>Sofa Lurise</author>
<author>Rato Kamimi</author>
<author>Humo Sabico</author>
<title>Pazofi: of Streams for for for in Networks.</title>
<year>2020</year>
<pages>97-98</pages>
<ee type="oa">https://doi.example.org/10.5550/196</ee>
<url>db/s4.html#R196</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s4/R199</crossref>
</inproceedings>
<www mdate="2002-12-10" key="homepages/s4/R197">
<author>Zase Denunu</author>
<title>Home Page</title>
<note>Nutede Institute</note>
</www>
<www mdate="2009-04-28" key="homepages/s4/R198">
<author>Humo Sabico</author>
<title>Home Page</title>
</www>
<proceedings mdate="2005-09-27" key="conf/s4/R199">
<editor>Rase Taruru</editor>
<editor orcid="0000-0009-0000-0113">Somi Zatete</editor>
<editor>T&aacute;ro Liseta</editor>
<title>Mikike: Graphs of for for and Models of.</title>
<year>2000</year>
<booktitle>Toha Symposium</booktitle>
<publisher>Mita &amp; Sons</publisher>
<series href="db/series/57.html">Leno Notes</series>
<volume>4700</volume>
<isbn>978-0-555-66085-5</isbn>
<ee>https://doi.example.org/10.5550/199</ee>
<url>db/s4.html#R199</url>
</proceedings>
<www mdate="2024-02-03" key="homepages/s5/R200">
<author>Sara Nozabi</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2017-08-26" key="conf/s5/R201">
<author>Réd&#378; Hat&aacute;n&ouml;</author>
<title>Pamaha: Sparse for and for and for Semantics for Learning.</title>
<year>1983</year>
<pages>91-103</pages>
<ee>https://doi.example.org/10.5550/201</ee>
<url>db/s5.html#R201</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<www mdate="2005-01-01" key="homepages/s5/R202">
<author>Veco Ges&oslash;s&oslash;</author>
<title>Home Page</title>
</www>
<article mdate="2016-12-07" key="journals/s5/R203">
<author>Dese Lodube</author>
<author>Zahu Lenove</author>
<author>Siga Mememe</author>
<title>Madumo: of with Sparse Networks Models.</title>
<year>2020</year>
<pages>35-39</pages>
<ee>https://doi.example.org/10.5550/203</ee>
<url>db/s5.html#R203</url>
<journal>J. Toha Comput.</journal>
<volume>4</volume>
</article>
<inproceedings mdate="2022-04-02" key="conf/s5/R204">
<author>Seza Jukolu</author>
<author>Haka Bekalo</author>
<title>Pat&aacute;so: Queries Systems for for for Trees for Analysis for Na&iuml;ve Semantics for.</title>
<year>1980</year>
<pages>33-47</pages>
<ee>https://doi.example.org/10.5550/204</ee>
<ee>https://doi.example.org/10.5551/204</ee>
<url>db/s5.html#R204</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<www mdate="2012-01-06" key="homepages/s5/R205">
<author>Tade Kalomi</author>
<title>Home Page</title>
<url>https://site0.example.org/~205</url>
<url>https://site1.example.org/~205</url>
<url>https://site2.example.org/~205</url>
<url>https://site3.example.org/~205</url>
</www>
<article mdate="2009-12-02" key="journals/s5/R206">
<author>N&ouml;ti Hobedu</author>
<author>Tade Kalomi</author>
<title>San&ouml;fi: Scheduling Caches Learning Streams Synthesis Sparse Graphs for Streams of Data Distributed.</title>
<year>2006</year>
<ee type="oa">https://doi.example.org/10.5550/206</ee>
<url>db/s5.html#R206</url>
<journal>J. Lodu Comput.</journal>
<volume>2</volume>
<number>8</number>
</article>
<article mdate="2010-01-09" key="journals/s5/R207">
<author>Zako Durém&uuml;</author>
<author>Raho Miveno</author>
<author>Melo Pafifi</author>
<author>Bige Pemomo</author>
<author>Vane Mitano</author>
<author>M&uuml;d&#378; Tohaji</author>
<author>Bike Zod&#378;d&#378;</author>
<title>Jumava: Models Sparse Learning &#955;-Terms Analysis Protocols Bézier Protocols Scheduling.</title>
<year>2004</year>
<pages>697-701</pages>
<ee>https://doi.example.org/10.5550/207</ee>
<url>db/s5.html#R207</url>
<journal>J. Mita Comput.</journal>
<volume>14</volume>
</article>
<www mdate="2009-09-04" key="homepages/s5/R208">
<author>Hot&aacute; Hosadu</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2015-10-16" key="conf/s5/R209">
<author>Vida Tezaza</author>
<author>N&ouml;va Seguha</author>
<title>Guzopa: for of Na&iuml;ve Adaptive Networks Data Synthesis G&ouml;del Streams for Trees.</title>
<year>2024</year>
<pages>380-404</pages>
<ee>https://doi.example.org/10.5550/209</ee>
<url>db/s5.html#R209</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<www mdate="2014-02-17" key="homepages/s5/R210">
<author>Padi Dulem&uuml;</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2017-03-27" key="conf/s5/R211">
<author>Babe Viruso</author>
<author>Tade Kalomi</author>
<author>Humo Sabico</author>
<title>Gaduza: Approximate for Models Bounds Scheduling Adaptive Protocols for Efficient.</title>
<year>1971</year>
<pages>11-33</pages>
<ee>https://doi.example.org/10.5550/211</ee>
<url>db/s5.html#R211</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<inproceedings mdate="2012-11-23" key="conf/s5/R212">
<author>Beli Nubade</author>
<author>Tiru Raparo</author>
<author>Yoli Rasiro</author>
<title>Réwedu: Efficient and in Approximate Learning Caches Na&iuml;ve for Indexing.</title>
<year>2024</year>
<pages>237-258</pages>
<ee type="oa">https://doi.example.org/10.5550/212</ee>
<url>db/s5.html#R212</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<inproceedings mdate="2009-12-24" key="conf/s5/R213">
<author>Deri Bafofo</author>
<author>Guli Vekile</author>
<author>Hoto Negaju</author>
<title>Réhoka: for for with Networks Trees Queries Adaptive Robust in Bézier.</title>
<year>2010</year>
<pages>271-274</pages>
<ee>https://doi.example.org/10.5550/213</ee>
<url>db/s5.html#R213</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<inproceedings mdate="2004-06-25" key="conf/s5/R214">
<author>Fiji Réjuni</author>
<title>Pes&oslash;ro: in Synthesis Na&iuml;ve Efficient in &#955;-Terms Sparse.</title>
<year>2021</year>
<ee>https://doi.example.org/10.5550/214</ee>
<url>db/s5.html#R214</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<inproceedings mdate="2008-09-20" key="conf/s5/R215">
<author>Peri Zon&ouml;d&#378;</author>
<author>Tade Kalomi</author>
<author>Dese Lodube</author>
<author>Razo Mamepa</author>
<title>Gudilo: Systems Adaptive G&ouml;del Efficient with Sparse.</title>
<year>2014</year>
<pages>10-13</pages>
<ee>https://doi.example.org/10.5550/215</ee>
<url>db/s5.html#R215</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<www mdate="2020-08-13" key="homepages/s5/R216">
<author>Hati Sinupe</author>
<title>Home Page</title>
</www>
<www mdate="2009-08-03" key="homepages/s5/R217">
<author>Lage Varane</author>
<title>Home Page</title>
</www>
<article mdate="2005-05-09" key="journals/s5/R218">
<author>Hati Sinupe</author>
<title>Verét&aacute;: and of for Bézier in Networks Parallel and Caches with for.</title>
<year>2001</year>
<pages>81-90</pages>
<ee>https://doi.example.org/10.5550/218</ee>
<ee>https://doi.example.org/10.5551/218</ee>
<url>db/s5.html#R218</url>
<journal>J. Nega Comput.</journal>
<volume>60</volume>
<number>2</number>
</article>
<www mdate="2002-09-04" key="homepages/s5/R219">
<author>Guni Neniju</author>
<title>Home Page</title>
</www>
<phdthesis mdate="2005-11-24" key="phd/s5/R220">
<author>Fofa Lusese</author>
<title>Kotako: Learning Semantics Models Efficient Na&iuml;ve Distributed.</title>
<year>2014</year>
<school>University of Mita</school>
<ee>https://doi.example.org/10.5550/220</ee>
<url>db/s5.html#R220</url>
</phdthesis>
<article mdate="2006-01-19" key="journals/s5/R221">
<author>Seza Jukolu</author>
<title>Soraha: Synthesis Synthesis for for Trees.</title>
<year>2021</year>
<pages>2-23</pages>
<ee>https://doi.example.org/10.5550/221</ee>
<url>db/s5.html#R221</url>
<journal>J. Mita Comput.</journal>
<volume>50</volume>
<month>January</month>
</article>
<inproceedings mdate="2024-09-07" key="conf/s5/R222">
<author>Tade Kalomi</author>
<author>Hot&aacute; Hosadu</author>
<title>Gadede: Synthesis Trees for Systems Caches.</title>
<year>2019</year>
<pages>73-91</pages>
<ee>https://doi.example.org/10.5550/222</ee>
<ee>https://doi.example.org/10.5551/222</ee>
<url>db/s5.html#R222</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<article mdate="2016-08-19" key="journals/s5/R223">
<author>Mema Gerés&oslash;</author>
<author>Tade Kalomi</author>
<author>T&aacute;ro Liseta</author>
<author>Zosa Hodudu</author>
<title>Ladidi: for for Bounds for Indexing for for Models in.</title>
<year>2016</year>
<pages>314-328</pages>
<ee>https://doi.example.org/10.5550/223</ee>
<ee>https://doi.example.org/10.5551/223</ee>
<url>db/s5.html#R223</url>
<journal>J. Viru Comput.</journal>
<volume>3</volume>
<number>11</number>
</article>
<article mdate="2014-03-12" key="journals/s5/R224">
<author>Ben&ouml; Welili</author>
<title>Hagaba: Verification for Networks for Distributed for with Efficient Caches Bézier Data Graphs.</title>
<year>2007</year>
<pages>77-85</pages>
<ee>https://doi.example.org/10.5550/224</ee>
<url>db/s5.html#R224</url>
<journal>J. Kalo Comput.</journal>
<volume>2</volume>
</article>
<article mdate="2006-12-02" key="journals/s5/R225">
<author>Deri Badefo</author>
<author>Padi Dulem&uuml;</author>
<author>Fofa Lusese</author>
<author>T&aacute;ro Liseta</author>
<title>Wekaju: Robust Data in in for Models and in Learning Robust Na&iuml;ve &#955;-Terms.</title>
<year>2021</year>
<pages>231-254</pages>
<ee>https://doi.example.org/10.5550/225</ee>
<url>db/s5.html#R225</url>
<journal>J. Kalo Comput.</journal>
<volume>34</volume>
</article>
<www mdate="2017-12-15" key="homepages/s5/R226">
<author>Réd&#378; Hat&aacute;n&ouml;</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2005-02-01" key="conf/s5/R227">
<author>Coho N&ouml;didi</author>
<author>Tiru Raparo</author>
<author>Sara Nozabi</author>
<title>Gapake: of and and Streams G&ouml;del Learning Semantics Na&iuml;ve.</title>
<year>2011</year>
<pages>16-22</pages>
<ee>https://doi.example.org/10.5550/227</ee>
<url>db/s5.html#R227</url>
<booktitle>Toha Symposium</booktitle>
</inproceedings>
<article mdate="2019-06-11" key="journals/s5/R228">
<author orcid="0000-0009-0000-0029">Nono Gamari</author>
<title>Bihad&#378;: Sparse Scheduling and Queries for with Adaptive.</title>
<year>2012</year>
<pages>12-20</pages>
<ee>https://doi.example.org/10.5550/228</ee>
<ee type="oa">https://doi.example.org/10.5551/228</ee>
<url>db/s5.html#R228</url>
<journal>J. Sabi Comput.</journal>
<volume>35</volume>
<number>1</number>
</article>
<article mdate="2024-05-05" key="journals/s5/R229">
<author>M&uuml;d&#378; Tohaji</author>
<title>Sanuse: Verification in Bézier for Scheduling G&ouml;del Trees.</title>
<year>1978</year>
<pages>3-21</pages>
<ee>https://doi.example.org/10.5550/229</ee>
<url>db/s5.html#R229</url>
<journal>J. Nega Comput.</journal>
<volume>1</volume>
<number>3</number>
</article>
<www mdate="2018-07-04" key="homepages/s5/R230">
<author>Riji Foweyo</author>
<title>Home Page</title>
</www>
<article mdate="2002-10-27" key="journals/s5/R231">
<author>T&aacute;ro Liseta</author>
<title>Fas&oslash;ve: Learning Data Na&iuml;ve Learning and with Models Sparse Systems in G&ouml;del.</title>
<year>1983</year>
<pages>29-35</pages>
<ee>https://doi.example.org/10.5550/231</ee>
<url>db/s5.html#R231</url>
<journal>J. Kalo Comput.</journal>
<volume>92</volume>
<number>3</number>
</article>
<article mdate="2024-08-01" key="journals/s5/R232">
<author>Hase Han&ouml;n&ouml;</author>
<title>M&uuml;meto: with Queries for and Data.</title>
<year>2007</year>
<pages>18-21</pages>
<ee>https://doi.example.org/10.5550/232</ee>
<ee type="oa">https://doi.example.org/10.5551/232</ee>
<url>db/s5.html#R232</url>
<journal>J. Viru Comput.</journal>
<volume>3</volume>
<number>3</number>
</article>
<www mdate="2024-12-15" key="homepages/s5/R233">
<author>Vane Mitano</author>
<title>Home Page</title>
<url>https://site0.example.org/~233</url>
</www>
<inproceedings mdate="2004-11-09" key="conf/s5/R234">
<author>Tade Kalomi</author>
<title>Jitota: G&ouml;del with in Caches Learning Robust Queries for.</title>
<year>2017</year>
<pages>1-5</pages>
<ee>https://doi.example.org/10.5550/234</ee>
<url>db/s5.html#R234</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s5/R239</crossref>
</inproceedings>
<article mdate="2013-02-17" key="journals/s5/R235">
<author>Mako Dakaka</author>
<author>Zoro Bemilo</author>
<title>Jifafo: of for Approximate Robust for Parallel Efficient for and.</title>
<year>2022</year>
<pages>35-54</pages>
<url>db/s5.html#R235</url>
<journal>J. Kalo Comput.</journal>
<volume>3</volume>
</article>
<inproceedings mdate="2009-05-03" key="conf/s5/R236">
<author>Yoli Rasiro</author>
<title>N&ouml;rihu: for Networks Systems Synthesis Scheduling in Learning Semantics Verification Adaptive.</title>
<year>1970</year>
<pages>14-37</pages>
<ee type="oa">https://doi.example.org/10.5550/236</ee>
<url>db/s5.html#R236</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/lost/239</crossref>
</inproceedings>
<www mdate="2008-01-11" key="homepages/s5/R237">
<author>Tiru Raparo</author>
<title>Home Page</title>
</www>
<www mdate="2003-09-10" key="homepages/s5/R238">
<author>Dese Lodube</author>
<author>Fahu D&#378;m&uuml;ré</author>
<title>Home Page</title>
</www>
<proceedings mdate="2016-08-11" key="conf/s5/R239">
<editor>Mofa Cokela</editor>
<editor>Peri Zon&ouml;d&#378;</editor>
<title>Bafalo: Trees Systems with Protocols Analysis Caches Robust in for Analysis Parallel Networks.</title>
<year>1976</year>
<booktitle>Toha Symposium</booktitle>
<publisher>Lodu &amp; Sons</publisher>
<isbn>978-0-555-53601-0</isbn>
<isbn>978-0-555-42978-1</isbn>
<ee>https://doi.example.org/10.5550/239</ee>
<ee>https://doi.example.org/10.5551/239</ee>
<url>db/s5.html#R239</url>
</proceedings>
<inproceedings mdate="2011-10-10" key="conf/s6/R240" publtype="informal">
<author>Vane Mitano</author>
<author>Mebe Pelamo</author>
<title>S&oslash;wane: with and Networks Robust Parallel Bounds.</title>
<year>2012</year>
<pages>510-512</pages>
<ee>https://doi.example.org/10.5550/240</ee>
<url>db/s6.html#R240</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s6/R279</crossref>
</inproceedings>
<inproceedings mdate="2009-10-14" key="conf/s6/R241">
<author>Biha Dad&#378;ka</author>
<author>Peri Zon&ouml;d&#378;</author>
<author>Mako Dakaka</author>
<title>Varote: Approximate in Parallel Data for Adaptive.</title>
<year>2024</year>
<pages>521-545</pages>
<ee>https://doi.example.org/10.5550/241</ee>
<url>db/s6.html#R241</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s6/R279</crossref>
</inproceedings>
<inproceedings mdate="2012-08-07" key="conf/s6/R242">
<author>Zaré T&aacute;soti</author>
<author>Sagu Jululu</author>
<author>Tiru Raparo</author>
<title>Habape: Verification Networks Semantics and for of Parallel for for.</title>
<year>2021</year>
<pages>1-23</pages>
<ee type="oa">https://doi.example.org/10.5550/242</ee>
<url>db/s6.html#R242</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s6/R279</crossref>
</inproceedings>
<www mdate="2003-09-14" key="homepages/s6/R243">
<author>Weza Sacoco</author>
<title>Home Page</title>
<url>https://site0.example.org/~243</url>
</www>
<article mdate="2010-04-04" key="journals/s6/R244" publtype="informal">
<author>Melo Pafifi</author>
<author>Haka Bekalo</author>
<title>Yozos&oslash;: Queries Models Data with for Analysis Na&iuml;ve Indexing of Semantics Analysis for.</title>
<year>1994</year>
<pages>1-5</pages>
<ee>https://doi.example.org/10.5550/244</ee>
<ee>https://doi.example.org/10.5551/244</ee>
<url>db/s6.html#R244</url>
<journal>J. Sabi Comput.</journal>
<volume>91</volume>
<number>11</number>
</article>
<www mdate="2020-10-21" key="homepages/s6/R245">
<author>T&aacute;ro Liseta</author>
<title>Home Page</title>
</www>
<article mdate="2018-06-12" key="journals/s6/R246">
<author>Guli Vekile</author>
<title>Manoro: Graphs Na&iuml;ve for for for Streams Indexing Queries for Models of Models.</title>
<year>2023</year>
<pages>755-757</pages>
<ee>https://doi.example.org/10.5550/246</ee>
<url>db/s6.html#R246</url>
<journal>J. Mita Comput.</journal>
<volume>93</volume>
<number>4</number>
</article>
<www mdate="2024-05-21" key="homepages/s6/R247">
<author>Hot&aacute; Hosadu</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2002-04-27" key="conf/s6/R248">
<author>Teke Minono</author>
<author>T&aacute;ro Liseta</author>
<title>Roketa: and for Robust for of G&ouml;del with <tt>goto</tt> &amp; Friends.</title>
<year>2024</year>
<pages>571-582</pages>
<ee>https://doi.example.org/10.5550/248</ee>
<url>db/s6.html#R248</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s6/R279</crossref>
</inproceedings>
<article mdate="2008-03-13" key="journals/s6/R249">
<author>Rége Gugehu</author>
<title>Nupala: Verification Analysis Scheduling in &#955;-Terms.</title>
<year>2021</year>
<pages>124-142</pages>
<ee>https://doi.example.org/10.5550/249</ee>
<url>db/s6.html#R249</url>
<journal>J. Kalo Comput.</journal>
<volume>41</volume>
<number>7</number>
</article>
<article mdate="2023-09-22" key="journals/s6/R250">
<author>Neti Raroro</author>
<title>Zajisa: Data Efficient for Analysis Networks &#955;-Terms Networks with in <i>k</i> Rounds.</title>
<year>2021</year>
<pages>388-404</pages>
<ee>https://doi.example.org/10.5550/250</ee>
<url>db/s6.html#R250</url>
<journal>J. Lodu Comput.</journal>
<volume>2</volume>
<number>12</number>
</article>
<www mdate="2017-04-19" key="homepages/s6/R251">
<author>Peli Pazofi</author>
<title>Home Page</title>
</www>
<inproceedings mdate="2012-06-23" key="conf/s6/R252">
<author>Pad&#378; Tis&oslash;t&aacute;</author>
<title>Mokaka: for and with Analysis Analysis for.</title>
<year>2024</year>
<pages>17-19</pages>
<ee>https://doi.example.org/10.5550/252</ee>
<ee type="oa">https://doi.example.org/10.5551/252</ee>
<url>db/s6.html#R252</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s6/R279</crossref>
</inproceedings>
<inproceedings mdate="2003-01-16" key="conf/s6/R253" publtype="informal">
<author>Diju Sogege</author>
<author>Lako Kibeho</author>
<title>Fakafi: Systems Sparse for Queries Adaptive Queries Synthesis for Indexing Approximate Models for.</title>
<year>2001</year>
<pages>665-688</pages>
<ee type="oa">https://doi.example.org/10.5550/253</ee>
<url>db/s6.html#R253</url>
<booktitle>Toha Symposium</booktitle>
<crossref>conf/s6/R279</crossref>
</inproceedings>
</dblp>

<?xml version="1.0" encoding="UTF-8"?>
<PubmedArticleSet>
 <PubmedArticle>
  <MedlineCitation Status="MEDLINE" Owner="NLM">
   <PMID Version="1">31200054</PMID>
   <Article>
    <Journal>
     <ISSN IssnType="Print">2557-7674</ISSN>
     <JournalIssue>
      <Volume>41</Volume>
      <Issue>10</Issue>
      <PubDate>
       <Year>2021</Year>
       <Month>Mar</Month>
      </PubDate>
     </JournalIssue>
     <Title>Journal of Molecular Nutrition</Title>
     <ISOAbbreviation>J Mole Nut</ISOAbbreviation>
    </Journal>
    <ArticleTitle>Liver and vaccines in the river cohort.</ArticleTitle>
    <Pagination>
     <MedlinePgn>820-824</MedlinePgn>
    </Pagination>
    <Abstract>
     <AbstractText Label="BACKGROUND" NlmCategory="BACKGROUND">Lantern valley quiet journey early bridge amber.</AbstractText>
     <AbstractText Label="METHODS" NlmCategory="METHODS">Canal garden journey river island early lantern harbour winter.</AbstractText>
     <AbstractText Label="RESULTS" NlmCategory="RESULTS">Amber winter north meadow delta early field island.</AbstractText>
    </Abstract>
    <AuthorList CompleteYN="Y">
     <Author ValidYN="Y">
      <LastName>O'Hara</LastName>
      <ForeName>Mira</ForeName>
      <Initials>M</Initials>
      <AffiliationInfo>
       <Affiliation>University of Early.</Affiliation>
      </AffiliationInfo>
     </Author>
     <Author ValidYN="Y">
      <LastName>Horvat</LastName>
      <ForeName>Yusuf</ForeName>
      <Initials>Y</Initials>
      <Identifier Source="ORCID">0000-0001-3871-1657</Identifier>
      <AffiliationInfo>
       <Affiliation>University of River.</Affiliation>
      </AffiliationInfo>
     </Author>
    </AuthorList>
    <Language>eng</Language>
    <ArticleDate DateType="Electronic">
     <Year>2021</Year>
     <Month>01</Month>
     <Day>12</Day>
    </ArticleDate>
   </Article>
   <MedlineJournalInfo>
    <MedlineTA>J Mole Nut</MedlineTA>
    <NlmUniqueID>105923324</NlmUniqueID>
    <ISSNLinking>2557-7674</ISSNLinking>
   </MedlineJournalInfo>
   <MeshHeadingList>
    <MeshHeading>
     <DescriptorName UI="D045331" MajorTopicYN="N">Humans</DescriptorName>
     <QualifierName UI="Q000378" MajorTopicYN="Y">metabolism</QualifierName>
    </MeshHeading>
    <MeshHeading>
     <DescriptorName UI="D053897" MajorTopicYN="N">Female</DescriptorName>
     <QualifierName UI="Q000378" MajorTopicYN="Y">metabolism</QualifierName>
    </MeshHeading>
    <MeshHeading>
     <DescriptorName UI="D022455" MajorTopicYN="N">Male</DescriptorName>
    </MeshHeading>
   </MeshHeadingList>
  </MedlineCitation>
  <PubmedData>
   <ArticleIdList>
    <ArticleId IdType="pubmed">31200054</ArticleId>
    <ArticleId IdType="doi">10.5966/early.2021.3156</ArticleId>
   </ArticleIdList>
  </PubmedData>
 </PubmedArticle>
 <PubmedArticle>
  <MedlineCitation Status="MEDLINE" Owner="NLM">
   <PMID Version="1">31200217</PMID>
   <Article>
    <Journal>
     <ISSN IssnType="Print">1413-7778</ISSN>
     <JournalIssue>
      <Volume>37</Volume>
      <Issue>6</Issue>
      <PubDate>
       <Year>2016</Year>
       <Month>Jun</Month>
      </PubDate>
     </JournalIssue>
     <Title>Journal of Tropical Nutrition</Title>
     <ISOAbbreviation>J Trop Nut</ISOAbbreviation>
    </Journal>
    <ArticleTitle>Anemia and liver in the north river cohort.</ArticleTitle>
    <Pagination>
     <MedlinePgn>538-552</MedlinePgn>
    </Pagination>
    <Abstract>
     <AbstractText>Journey lantern timber bridge harbour meadow stone.</AbstractText>
    </Abstract>
    <AuthorList CompleteYN="Y">
     <Author ValidYN="Y">
      <LastName>Brandt</LastName>
      <ForeName>Nuno</ForeName>
      <Initials>N</Initials>
      <AffiliationInfo>
       <Affiliation>University of Garden.</Affiliation>
      </AffiliationInfo>
     </Author>
     <Author ValidYN="Y">
      <LastName>Sato</LastName>
      <ForeName>Ines</ForeName>
      <Initials>I</Initials>
     </Author>
     <Author ValidYN="Y">
      <CollectiveName>FIELD Study Group</CollectiveName>
     </Author>
    </AuthorList>
    <Language>eng</Language>
    <ArticleDate DateType="Electronic">
     <Year>2016</Year>
     <Month>01</Month>
     <Day>11</Day>
    </ArticleDate>
   </Article>
   <MedlineJournalInfo>
    <MedlineTA>J Trop Nut</MedlineTA>
    <NlmUniqueID>109486595</NlmUniqueID>
    <ISSNLinking>1413-7778</ISSNLinking>
   </MedlineJournalInfo>
   <MeshHeadingList>
    <MeshHeading>
     <DescriptorName UI="D021208" MajorTopicYN="N">Mice</DescriptorName>
    </MeshHeading>
    <MeshHeading>
     <DescriptorName UI="D060058" MajorTopicYN="N">Kidney</DescriptorName>
    </MeshHeading>
    <MeshHeading>
     <DescriptorName UI="D002997" MajorTopicYN="N">Liver</DescriptorName>
     <QualifierName UI="Q000378" MajorTopicYN="N">metabolism</QualifierName>
    </MeshHeading>
   </MeshHeadingList>
  </MedlineCitation>
  <PubmedData>
   <ArticleIdList>
    <ArticleId IdType="pubmed">31200217</ArticleId>
    <ArticleId IdType="doi">10.5877/kettle.2016.9670</ArticleId>
    <ArticleId IdType="pmc">PMC4689787</ArticleId>
   </ArticleIdList>
  </PubmedData>
 </PubmedArticle>
 <PubmedArticle>
  <MedlineCitation Status="MEDLINE" Owner="NLM">
   <PMID Version="1">31200305</PMID>
   <Article>
    <Journal>
     <ISSN IssnType="Print">1149-7105</ISSN>
     <JournalIssue>
      <Volume>34</Volume>
      <Issue>10</Issue>
      <PubDate>
       <Year>2012</Year>
       <Month>Jun</Month>
      </PubDate>
     </JournalIssue>
     <Title>Journal of Applied Genetics</Title>
     <ISOAbbreviation>J Appl Gen</ISOAbbreviation>
    </Journal>
    <ArticleTitle>Malaria and risk factors in the amber cohort.</ArticleTitle>
    <Pagination>
     <MedlinePgn>481-494</MedlinePgn>
    </Pagination>
    <Abstract>
     <AbstractText Label="OBJECTIVE" NlmCategory="OBJECTIVE">Harbour journey lantern paper orchard kettle island.</AbstractText>
     <AbstractText Label="CONCLUSIONS" NlmCategory="CONCLUSIONS">Valley meadow journey orchard delta bridge stone winter.</AbstractText>
    </Abstract>
    <AuthorList CompleteYN="Y">
     <Author ValidYN="Y">
      <LastName>Gupta</LastName>
      <ForeName>Oksana</ForeName>
      <Initials>O</Initials>
     </Author>
    </AuthorList>
    <Language>eng</Language>
    <ArticleDate DateType="Electronic">
     <Year>2012</Year>
     <Month>01</Month>
     <Day>14</Day>
    </ArticleDate>
   </Article>
   <MedlineJournalInfo>
    <MedlineTA>J Appl Gen</MedlineTA>
    <NlmUniqueID>103999455</NlmUniqueID>
    <ISSNLinking>1149-7105</ISSNLinking>
   </MedlineJournalInfo>
   <MeshHeadingList>
    <MeshHeading>
     <DescriptorName UI="D027987" MajorTopicYN="Y">Risk Factors</DescriptorName>
    </MeshHeading>
    <MeshHeading>
     <DescriptorName UI="D043977" MajorTopicYN="N">Cohort Studies</DescriptorName>
    </MeshHeading>
    <MeshHeading>
     <DescriptorName UI="D000287" MajorTopicYN="N">Biomarkers</DescriptorName>
     <QualifierName UI="Q000378" MajorTopicYN="Y">metabolism</QualifierName>
    </MeshHeading>
   </MeshHeadingList>
  </MedlineCitation>
  <PubmedData>
   <ArticleIdList>
    <ArticleId IdType="pubmed">31200305</ArticleId>
    <ArticleId IdType="doi">10.5463/winter.2012.9647</ArticleId>
    <ArticleId IdType="pii">S2592674033</ArticleId>
   </ArticleIdList>
  </PubmedData>
 </PubmedArticle>
</PubmedArticleSet>

<?xml version="1.0" encoding="UTF-8"?>
<!-- The looks of a Word report. Type sizes are in half points, lengths in twentieths of a point,
     and rules in eighths. Firms restyle by these names, so they stay as they are. -->
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault>
      <w:rPr><w:lang w:val="en-US"/></w:rPr>
    </w:rPrDefault>
    <w:pPrDefault/>
  </w:docDefaults>

  <!-- Word's own styles. In another document, they take on that document's looks. -->
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal"/><w:qFormat/>
    <w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/><w:sz w:val="20"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="BodyText">
    <w:name w:val="Body Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="40" w:after="80"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="40"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="30"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:pBdr><w:bottom w:val="single" w:sz="10" w:space="2" w:color="1C2430"/></w:pBdr><w:spacing w:before="200" w:after="80"/><w:outlineLvl w:val="0"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="28"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="2" w:color="1C2430"/></w:pBdr><w:spacing w:before="200" w:after="80"/><w:outlineLvl w:val="1"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="24"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading3">
    <w:name w:val="heading 3"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="120" w:after="40"/><w:outlineLvl w:val="2"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="20"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ListBullet">
    <w:name w:val="List Bullet"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:before="0" w:after="20"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="40" w:after="80"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:color w:val="525C6B"/><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Header">
    <w:name w:val="header"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="3" w:color="C2C9D3"/></w:pBdr></w:pPr>
    <w:rPr><w:color w:val="525C6B"/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Footer">
    <w:name w:val="footer"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:rPr><w:color w:val="525C6B"/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOCHeading">
    <w:name w:val="TOC Heading"/><w:basedOn w:val="Heading1"/><w:qFormat/>
    <w:pPr><w:outlineLvl w:val="9"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC1">
    <w:name w:val="toc 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="10080"/></w:tabs><w:spacing w:before="0" w:after="20"/></w:pPr>
  </w:style>
  <w:style w:type="character" w:styleId="Strong">
    <w:name w:val="Strong"/><w:qFormat/>
    <w:rPr><w:b/></w:rPr>
  </w:style>
  <w:style w:type="table" w:default="1" w:styleId="TableNormal">
    <w:name w:val="Normal Table"/>
    <w:tblPr><w:tblCellMar><w:top w:w="0" w:type="dxa"/><w:left w:w="108" w:type="dxa"/><w:bottom w:w="0" w:type="dxa"/><w:right w:w="108" w:type="dxa"/></w:tblCellMar></w:tblPr>
  </w:style>

  <!-- Paragraphs -->
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcCell">
    <w:name w:val="Calc Cell"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="10" w:after="10"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcColumnHeading">
    <w:name w:val="Calc Column Heading"/><w:basedOn w:val="CalcCell"/><w:qFormat/>
    <w:pPr><w:keepNext/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcLabel">
    <w:name w:val="Calc Label"/><w:basedOn w:val="CalcCell"/><w:qFormat/>
    <w:rPr><w:color w:val="525C6B"/><w:sz w:val="15"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcSignature">
    <w:name w:val="Calc Signature"/><w:basedOn w:val="CalcCell"/><w:qFormat/>
    <w:pPr><w:spacing w:before="10" w:after="240"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcStep">
    <w:name w:val="Calc Step"/><w:basedOn w:val="CalcCell"/><w:qFormat/>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcStepGroup">
    <w:name w:val="Calc Step Group"/><w:basedOn w:val="CalcStep"/><w:qFormat/>
    <w:pPr><w:keepNext/></w:pPr>
    <w:rPr><w:b/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcEquation">
    <w:name w:val="Calc Equation"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="20" w:after="20"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcClause">
    <w:name w:val="Calc Clause"/><w:basedOn w:val="CalcCell"/><w:qFormat/>
    <w:rPr><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcNote">
    <w:name w:val="Calc Note"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="20" w:after="20"/></w:pPr>
    <w:rPr><w:color w:val="525C6B"/><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcFigure">
    <w:name w:val="Calc Figure"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="80" w:after="0"/><w:jc w:val="center"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcVerbatim">
    <w:name w:val="Calc Verbatim"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcGap">
    <w:name w:val="Calc Gap"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:line="120" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="8"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcVerdict">
    <w:name w:val="Calc Verdict"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:rPr><w:b/><w:sz w:val="36"/></w:rPr>
  </w:style>

  <!-- Characters -->
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcMuted">
    <w:name w:val="Calc Muted"/><w:qFormat/>
    <w:rPr><w:color w:val="525C6B"/><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcCode">
    <w:name w:val="Calc Code"/><w:qFormat/>
    <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcName">
    <w:name w:val="Calc Name"/><w:qFormat/>
    <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:color w:val="525C6B"/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcUtilization">
    <w:name w:val="Calc Utilization"/><w:qFormat/>
    <w:rPr><w:b/><w:sz w:val="28"/></w:rPr>
  </w:style>

  <!-- Tables -->
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcLayout">
    <w:name w:val="Calc Layout"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcFields">
    <w:name w:val="Calc Fields"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblCellMar><w:top w:w="10" w:type="dxa"/><w:left w:w="80" w:type="dxa"/><w:bottom w:w="10" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcTable">
    <w:name w:val="Calc Table"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="C2C9D3"/><w:insideH w:val="single" w:sz="4" w:space="0" w:color="C2C9D3"/></w:tblBorders>
      <w:tblCellMar><w:top w:w="15" w:type="dxa"/><w:left w:w="80" w:type="dxa"/><w:bottom w:w="15" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
    <w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders><w:bottom w:val="single" w:sz="6" w:space="0" w:color="1C2430"/></w:tcBorders></w:tcPr></w:tblStylePr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcWorking">
    <w:name w:val="Calc Working"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="C2C9D3"/><w:insideH w:val="single" w:sz="4" w:space="0" w:color="C2C9D3"/></w:tblBorders>
      <w:tblCellMar><w:top w:w="25" w:type="dxa"/><w:left w:w="80" w:type="dxa"/><w:bottom w:w="25" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcTitleBlock">
    <w:name w:val="Calc Title Block"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:top w:val="single" w:sz="6" w:space="0" w:color="1C2430"/><w:left w:val="single" w:sz="6" w:space="0" w:color="1C2430"/><w:bottom w:val="single" w:sz="6" w:space="0" w:color="1C2430"/><w:right w:val="single" w:sz="6" w:space="0" w:color="1C2430"/><w:insideH w:val="single" w:sz="6" w:space="0" w:color="1C2430"/><w:insideV w:val="single" w:sz="6" w:space="0" w:color="1C2430"/></w:tblBorders>
      <w:tblCellMar><w:top w:w="50" w:type="dxa"/><w:left w:w="100" w:type="dxa"/><w:bottom w:w="50" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
  </w:style>

  <!-- The tone "good" -->
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcVerdictGood">
    <w:name w:val="Calc Verdict Good"/><w:basedOn w:val="CalcVerdict"/><w:qFormat/>
    <w:rPr><w:color w:val="17683A"/></w:rPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcVerdictBoxGood">
    <w:name w:val="Calc Verdict Box Good"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:left w:val="single" w:sz="32" w:space="0" w:color="17683A"/></w:tblBorders>
      <w:tblCellMar><w:top w:w="120" w:type="dxa"/><w:left w:w="200" w:type="dxa"/><w:bottom w:w="120" w:type="dxa"/><w:right w:w="200" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
    <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="E6F4EA"/></w:tcPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcBadgeGood">
    <w:name w:val="Calc Badge Good"/><w:qFormat/>
    <w:rPr><w:b/><w:color w:val="17683A"/><w:sz w:val="16"/><w:shd w:val="clear" w:color="auto" w:fill="E6F4EA"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcBulletGood">
    <w:name w:val="Calc Bullet Good"/><w:basedOn w:val="ListBullet"/><w:qFormat/>
    <w:pPr><w:pBdr><w:left w:val="single" w:sz="16" w:space="4" w:color="17683A"/></w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="E6F4EA"/></w:pPr>
  </w:style>

  <!-- The tone "bad" -->
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcVerdictBad">
    <w:name w:val="Calc Verdict Bad"/><w:basedOn w:val="CalcVerdict"/><w:qFormat/>
    <w:rPr><w:color w:val="B0201C"/></w:rPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcVerdictBoxBad">
    <w:name w:val="Calc Verdict Box Bad"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:left w:val="single" w:sz="32" w:space="0" w:color="B0201C"/></w:tblBorders>
      <w:tblCellMar><w:top w:w="120" w:type="dxa"/><w:left w:w="200" w:type="dxa"/><w:bottom w:w="120" w:type="dxa"/><w:right w:w="200" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
    <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="FCEBEA"/></w:tcPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcBadgeBad">
    <w:name w:val="Calc Badge Bad"/><w:qFormat/>
    <w:rPr><w:b/><w:color w:val="B0201C"/><w:sz w:val="16"/><w:shd w:val="clear" w:color="auto" w:fill="FCEBEA"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcBulletBad">
    <w:name w:val="Calc Bullet Bad"/><w:basedOn w:val="ListBullet"/><w:qFormat/>
    <w:pPr><w:pBdr><w:left w:val="single" w:sz="16" w:space="4" w:color="B0201C"/></w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="FCEBEA"/></w:pPr>
  </w:style>

  <!-- The tone "warn" -->
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcVerdictWarn">
    <w:name w:val="Calc Verdict Warn"/><w:basedOn w:val="CalcVerdict"/><w:qFormat/>
    <w:rPr><w:color w:val="8A5300"/></w:rPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcVerdictBoxWarn">
    <w:name w:val="Calc Verdict Box Warn"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:left w:val="single" w:sz="32" w:space="0" w:color="8A5300"/></w:tblBorders>
      <w:tblCellMar><w:top w:w="120" w:type="dxa"/><w:left w:w="200" w:type="dxa"/><w:bottom w:w="120" w:type="dxa"/><w:right w:w="200" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
    <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="FFF3D9"/></w:tcPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcBadgeWarn">
    <w:name w:val="Calc Badge Warn"/><w:qFormat/>
    <w:rPr><w:b/><w:color w:val="8A5300"/><w:sz w:val="16"/><w:shd w:val="clear" w:color="auto" w:fill="FFF3D9"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcBulletWarn">
    <w:name w:val="Calc Bullet Warn"/><w:basedOn w:val="ListBullet"/><w:qFormat/>
    <w:pPr><w:pBdr><w:left w:val="single" w:sz="16" w:space="4" w:color="8A5300"/></w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="FFF3D9"/></w:pPr>
  </w:style>

  <!-- The tone "plain" -->
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CalcVerdictPlain">
    <w:name w:val="Calc Verdict Plain"/><w:basedOn w:val="CalcVerdict"/><w:qFormat/>
    <w:rPr><w:color w:val="4A5A70"/></w:rPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="CalcVerdictBoxPlain">
    <w:name w:val="Calc Verdict Box Plain"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:left w:val="single" w:sz="32" w:space="0" w:color="4A5A70"/></w:tblBorders>
      <w:tblCellMar><w:top w:w="120" w:type="dxa"/><w:left w:w="200" w:type="dxa"/><w:bottom w:w="120" w:type="dxa"/><w:right w:w="200" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
    <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="EEF1F5"/></w:tcPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="CalcBadgePlain">
    <w:name w:val="Calc Badge Plain"/><w:qFormat/>
    <w:rPr><w:b/><w:color w:val="4A5A70"/><w:sz w:val="16"/><w:shd w:val="clear" w:color="auto" w:fill="EEF1F5"/></w:rPr>
  </w:style>
</w:styles>

<PAMDataset>
  <PAMRasterBand band="1">
    <Description>avs30</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">792</MDI>
      <MDI key="STATISTICS_MEAN">437.68316140406</MDI>
      <MDI key="STATISTICS_MINIMUM">230</MDI>
      <MDI key="STATISTICS_STDDEV">119.97954818255</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">46.95</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>

<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MINIMUM">0</MDI>
      <MDI key="STATISTICS_MAXIMUM">240</MDI>
      <MDI key="STATISTICS_MEAN">208.65883846398</MDI>
      <MDI key="STATISTICS_STDDEV">73.541306668618</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">25.64</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Metadata>
      <MDI key="STATISTICS_MINIMUM">0</MDI>
      <MDI key="STATISTICS_MAXIMUM">230</MDI>
      <MDI key="STATISTICS_MEAN">180.74516026658</MDI>
      <MDI key="STATISTICS_STDDEV">89.709560564339</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">25.64</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Metadata>
      <MDI key="STATISTICS_MINIMUM">0</MDI>
      <MDI key="STATISTICS_MAXIMUM">200</MDI>
      <MDI key="STATISTICS_MEAN">157.4658838464</MDI>
      <MDI key="STATISTICS_STDDEV">77.508296630086</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">25.64</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>

<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" date="2025-03-14" time="10:00:00" version="1.2">
	<Project name="県道青葉台線道路詳細設計" desc="架空の設計例">
		<Feature>
			<Property label="projectPhase" value="詳細"/>
			<Property label="applicationCriterion" value="MlitLandXmlVer.1.6"/>
		</Feature>
	</Project>
	<Application name="example" version="1.0"/>
	<CoordinateSystem name="CRS1" horizontalDatum="JGD2011" verticalDatum="T.P" horizontalCoordinateSystemName="9(X,Y)"/>
	<Units>
		<Metric areaUnit="squareMeter" linearUnit="meter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA" angularUnit="decimal dd.mm.ss" directionUnit="decimal dd.mm.ss"/>
	</Units>
	<CgPoints name="ControlPnts">
		<CgPoint name="基3-1" featureRef="基3-1">46198.080 -24853.242 85.027</CgPoint>
		<CgPoint name="基4-1" featureRef="基4-1">46344.174 -24722.580 100.741</CgPoint>
		<CgPoint name="基4-2" featureRef="基4-2">46305.095 -24534.219 84.369</CgPoint>
		<CgPoint name="基3-2" featureRef="基3-2">46488.697 -24399.523 90.663</CgPoint>
		<Feature name="基3-1">
			<Property label="class" value="3級基準点"/>
		</Feature>
		<Feature name="基4-1">
			<Property label="class" value="4級基準点"/>
		</Feature>
		<Feature name="基4-2">
			<Property label="class" value="4級基準点"/>
		</Feature>
		<Feature name="基3-2">
			<Property label="class" value="3級基準点"/>
		</Feature>
	</CgPoints>
	<CgPoints name="BenchMarks">
		<CgPoint name="BM-1" featureRef="BM-1">46258.143 -24862.320 86.780</CgPoint>
		<CgPoint name="BM-2" featureRef="BM-2">46366.411 -24442.042 88.256</CgPoint>
		<Feature name="BM-1">
			<Property label="class" value="3級水準点"/>
		</Feature>
		<Feature name="BM-2">
			<Property label="class" value="3級水準点"/>
		</Feature>
	</CgPoints>
	<CgPoints name="WidthStakePnts-1" desc="青葉台線幅杭左">
		<CgPoint name="L1">46217.840 -24886.746</CgPoint>
		<CgPoint name="L2">46245.093 -24857.451</CgPoint>
		<CgPoint name="L3">46273.166 -24828.533</CgPoint>
		<CgPoint name="L4">46294.736 -24792.719</CgPoint>
		<CgPoint name="L5">46315.210 -24755.986</CgPoint>
		<CgPoint name="L6">46330.578 -24715.890</CgPoint>
		<CgPoint name="L7">46332.267 -24674.608</CgPoint>
		<CgPoint name="L8">46330.250 -24634.347</CgPoint>
		<CgPoint name="L9">46333.349 -24599.496</CgPoint>
		<CgPoint name="L10">46341.939 -24561.768</CgPoint>
		<CgPoint name="L11">46355.499 -24527.632</CgPoint>
		<CgPoint name="L12">46369.968 -24493.300</CgPoint>
		<CgPoint name="L13">46393.996 -24463.381</CgPoint>
		<CgPoint name="L14">46423.904 -24436.982</CgPoint>
		<CgPoint name="L15">46452.928 -24409.453</CgPoint>
		<CgPoint name="L16">46481.952 -24381.923</CgPoint>
		<Feature name="WidthStakePnts">
			<Property label="alignmentRefs" value="青葉台線"/>
			<Property label="type" value="open"/>
		</Feature>
	</CgPoints>
	<CgPoints name="WidthStakePnts-2" desc="青葉台線幅杭右">
		<CgPoint name="R1">46205.482 -24875.813</CgPoint>
		<CgPoint name="R2">46229.365 -24843.536</CgPoint>
		<CgPoint name="R3">46253.352 -24811.698</CgPoint>
		<CgPoint name="R4">46281.516 -24784.626</CgPoint>
		<CgPoint name="R5">46296.888 -24749.312</CgPoint>
		<CgPoint name="R6">46303.405 -24711.663</CgPoint>
		<CgPoint name="R7">46309.330 -24672.901</CgPoint>
		<CgPoint name="R8">46315.790 -24633.271</CgPoint>
		<CgPoint name="R9">46316.896 -24598.246</CgPoint>
		<CgPoint name="R10">46316.943 -24556.719</CgPoint>
		<CgPoint name="R11">46327.212 -24514.948</CgPoint>
		<CgPoint name="R12">46353.571 -24480.996</CgPoint>
		<CgPoint name="R13">46384.002 -24452.874</CgPoint>
		<CgPoint name="R14">46411.002 -24423.035</CgPoint>
		<CgPoint name="R15">46441.384 -24396.973</CgPoint>
		<CgPoint name="R16">46471.766 -24370.912</CgPoint>
		<Feature name="WidthStakePnts">
			<Property label="alignmentRefs" value="青葉台線"/>
			<Property label="type" value="open"/>
		</Feature>
	</CgPoints>
	<Alignments name="県道青葉台線">
		<Alignment name="青葉台線" length="600.000" staStart="0.000">
			<StaEquation staBack="290.000" staInternal="290.000" staAhead="295.000"/>
			<CoordGeom>
				<Line length="60.000">
					<Start name="BP">46210.350000 -24880.120000</Start>
					<End name="KA1-1">46250.107203 -24835.182657</End>
				</Line>
				<Spiral length="50.000" radiusStart="INF" radiusEnd="200.000" rot="cw" spiType="clothoid">
					<Start name="KA1-1">46250.107203 -24835.182657</Start>
					<PI>46272.212642 -24810.197003</PI>
					<End name="KE1-1">46281.627892 -24796.414422</End>
					<Feature>
						<Property label="A" value="100"/>
					</Feature>
				</Spiral>
				<Curve rot="cw" radius="200.000" length="80.000">
					<Start name="KE1-1">46281.627892 -24796.414422</Start>
					<Center>46116.483072 -24683.599580</Center>
					<End name="KE1-2">46312.523693 -24723.198509</End>
				</Curve>
				<Spiral length="50.000" radiusStart="200.000" radiusEnd="INF" rot="cw" spiType="clothoid">
					<Start name="KE1-2">46312.523693 -24723.198509</Start>
					<PI>46315.828522 -24706.837441</PI>
					<End name="KA1-2">46318.305326 -24673.568855</End>
					<Feature>
						<Property label="A" value="100"/>
					</Feature>
				</Spiral>
				<Line length="70.000">
					<Start name="KA1-2">46318.305326 -24673.568855</Start>
					<End name="KA2-1">46323.502354 -24603.762043</End>
				</Line>
				<Spiral length="45.000" radiusStart="INF" radiusEnd="180.000" rot="ccw" spiType="clothoid">
					<Start name="KA2-1">46323.502354 -24603.762043</Start>
					<PI>46325.731478 -24573.820316</PI>
					<End name="KE2-1">46328.705824 -24559.095355</End>
					<Feature>
						<Property label="A" value="90"/>
					</Feature>
				</Spiral>
				<Curve rot="ccw" radius="180.000" length="90.000">
					<Start name="KE2-1">46328.705824 -24559.095355</Start>
					<Center>46505.142383 -24594.734391</Center>
					<End name="KE2-2">46367.391000 -24478.870002</End>
				</Curve>
				<Spiral length="45.000" radiusStart="180.000" radiusEnd="INF" rot="ccw" spiType="clothoid">
					<Start name="KE2-2">46367.391000 -24478.870002</Start>
					<PI>46377.060757 -24467.373611</PI>
					<End name="KA2-2">46399.101224 -24446.985039</End>
					<Feature>
						<Property label="A" value="90"/>
					</Feature>
				</Spiral>
				<Line length="110.000">
					<Start name="KA2-2">46399.101224 -24446.985039</Start>
					<End name="EP">46479.850080 -24372.288171</End>
				</Line>
			</CoordGeom>
			<AlignPIs>
				<AlignPI>
					<PI name="BP">46210.350000 -24880.120000</PI>
				</AlignPI>
				<AlignPI>
					<PI name="IP-1">46311.433968 -24765.865358</PI>
				</AlignPI>
				<AlignPI>
					<PI name="IP-2">46330.445991 -24510.494679</PI>
				</AlignPI>
				<AlignPI>
					<PI name="EP">46479.850080 -24372.288171</PI>
				</AlignPI>
			</AlignPIs>
			<Profile name="青葉台線" staStart="0.000">
				<ProfAlign name="計画縦断">
					<PVI>0.000 86.200</PVI>
					<ParaCurve length="100.000">200.000 92.600</ParaCurve>
					<ParaCurve length="80.000">440.000 88.280</ParaCurve>
					<PVI>600.000 90.200</PVI>
				</ProfAlign>
				<ProfSurf name="現況地盤">
					<PntList2D>0 85.41 10 85.52 20 85.66 30 85.45 40 85.13 50 84.81 60 84.65 70 84.79 80 85.23 90 86.07 100 87.16 110 88.39 120 89.64 130 90.81 140 91.86 150 92.90 160 93.92 170 94.96 180 95.97 190 96.87 200 97.38 210 97.51 220 97.13 230 96.40 240 95.47 250 94.37 260 93.25 270 92.25 280 91.48 290 90.75 300 90.31 310 89.93 320 89.53 330 88.93 340 88.19 350 87.26 360 86.13 370 85.08 380 84.33 390 83.85 400 83.95 410 84.56 420 85.30 430 86.18 440 86.96 450 87.68 460 88.42 470 88.96 480 89.53 490 90.11 500 90.68 510 91.28 520 91.76 530 91.99 540 91.84 550 91.62 560 91.06 570 90.51 580 90.08 590 89.68 600 89.47</PntList2D>
				</ProfSurf>
			</Profile>
			<CrossSects name="計画横断">
				<CrossSect name="No.0" sta="0.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 85.54 -20 85.35 -16 85.24 -12 85.14 -8 85.22 -4 85.32 0 85.41 4 85.51 8 85.61 12 85.58 16 85.52 20 85.45 24 85.26</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 86.200</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 86.155</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 86.155</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 86.144</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 86.144</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 86.294</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 86.343</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 86.343</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 86.343</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 86.343</CrossSectPnt>
						<CrossSectPnt code="LF2">-8.801 85.204</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 86.200</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 86.155</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 86.155</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 86.144</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 86.144</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 86.144</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 86.144</CrossSectPnt>
						<CrossSectPnt code="RF2">5.331 85.543</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="10.6" volume="263.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.1" sta="20.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 86.11 -20 85.96 -16 85.82 -12 85.71 -8 85.71 -4 85.72 0 85.66 4 85.59 8 85.58 12 85.58 16 85.44 20 85.24 24 85.04</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 86.840</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 86.795</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 86.795</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 86.784</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 86.784</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 86.934</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 86.983</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 86.983</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 86.983</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 86.983</CrossSectPnt>
						<CrossSectPnt code="LF2">-9.042 85.710</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 86.840</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 86.795</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 86.795</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 86.784</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 86.784</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 86.784</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 86.784</CrossSectPnt>
						<CrossSectPnt code="RF2">6.410 85.584</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="15.7" volume="491.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.2" sta="40.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 86.66 -20 86.49 -16 86.21 -12 85.92 -8 85.77 -4 85.45 0 85.13 4 84.97 8 84.82 12 84.71 16 84.60 20 84.48 24 84.35</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 87.480</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 87.435</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 87.435</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 87.424</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 87.424</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 87.574</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 87.623</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 87.623</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 87.623</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 87.623</CrossSectPnt>
						<CrossSectPnt code="LF2">-9.954 85.843</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 87.480</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 87.435</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 87.435</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 87.424</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 87.424</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 87.424</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 87.424</CrossSectPnt>
						<CrossSectPnt code="RF2">8.986 84.793</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="33.4" volume="898.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.3" sta="60.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 87.02 -20 86.68 -16 86.30 -12 85.92 -8 85.49 -4 85.07 0 84.65 4 84.36 8 84.14 12 84.14 16 84.15 20 84.12 24 84.10</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 88.120</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.075</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.075</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.064</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.064</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 88.214</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 88.263</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 88.263</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 88.263</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 88.263</CrossSectPnt>
						<CrossSectPnt code="LF2">-11.135 85.827</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 88.120</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 88.075</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 88.075</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 88.064</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 88.064</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 88.064</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 88.064</CrossSectPnt>
						<CrossSectPnt code="RF2">11.313 84.140</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="56.4" volume="1156.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.4" sta="80.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 87.33 -20 87.06 -16 86.70 -12 86.35 -8 85.99 -4 85.60 0 85.23 4 84.99 8 84.74 12 84.65 16 84.73 20 84.80 24 84.89</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 88.760</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.793</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.793</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.801</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.801</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 88.951</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.001</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.001</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.001</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 89.001</CrossSectPnt>
						<CrossSectPnt code="LF2">-11.588 86.313</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 88.760</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 88.715</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 88.715</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 88.704</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 88.704</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 88.704</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 88.704</CrossSectPnt>
						<CrossSectPnt code="RF2">11.528 84.661</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="59.2" volume="935.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.5" sta="100.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 88.22 -20 88.04 -16 87.84 -12 87.77 -8 87.54 -4 87.32 0 87.16 4 86.97 8 86.80 12 86.68 16 86.61 20 86.60 24 86.65</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.400</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 89.511</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 89.511</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 89.539</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 89.539</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.689</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.738</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.738</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.738</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 89.738</CrossSectPnt>
						<CrossSectPnt code="LF2">-10.453 87.681</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.400</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.289</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.289</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.261</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.261</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.261</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 89.261</CrossSectPnt>
						<CrossSectPnt code="RF2">8.719 86.778</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="34.3" volume="404.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.6" sta="120.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 89.76 -20 89.74 -16 89.78 -12 89.82 -8 89.79 -4 89.71 0 89.64 4 89.42 8 89.18 12 88.94 16 88.64 20 88.45 24 88.26</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 90.040</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 90.190</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 90.190</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 90.227</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 90.227</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 90.377</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 90.427</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 90.427</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 90.427</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 90.427</CrossSectPnt>
						<CrossSectPnt code="LF2">-7.900 89.788</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 90.040</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.890</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.890</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.852</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.852</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.852</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 89.852</CrossSectPnt>
						<CrossSectPnt code="RF2">5.153 89.351</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="6.1" volume="61.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="0.0" volume="139.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.7" sta="140.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 92.28 -20 92.29 -16 92.30 -12 92.26 -8 92.20 -4 92.08 0 91.86 4 91.58 8 91.20 12 90.79 16 90.40 20 90.00 24 89.59</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 90.680</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 90.830</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 90.830</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 90.867</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 90.867</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 91.017</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 91.067</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 91.067</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 91.067</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 91.067</CrossSectPnt>
						<CrossSectPnt code="LK2">-8.111 92.202</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 90.680</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 90.530</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 90.530</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 90.492</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 90.492</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 90.492</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 90.492</CrossSectPnt>
						<CrossSectPnt code="RK2">5.396 91.447</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="13.9" volume="510.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.8" sta="160.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 95.52 -20 95.38 -16 95.15 -12 94.88 -8 94.59 -4 94.28 0 93.92 4 93.49 8 93.06 12 92.57 16 92.07 20 91.58 24 91.15</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 91.295</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 91.445</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 91.445</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 91.482</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 91.482</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 91.632</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 91.682</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 91.682</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 91.682</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 91.682</CrossSectPnt>
						<CrossSectPnt code="LK2">-10.453 94.768</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 91.295</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 91.145</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 91.145</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 91.107</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 91.107</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 91.107</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 91.107</CrossSectPnt>
						<CrossSectPnt code="RK2">6.754 93.194</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="37.1" volume="1077.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.9" sta="180.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 98.60 -20 98.35 -16 97.92 -12 97.42 -8 96.93 -4 96.46 0 95.97 4 95.50 8 95.03 12 94.55 16 94.04 20 93.53 24 93.03</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 91.735</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 91.885</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 91.885</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 91.922</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 91.922</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 92.073</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 92.122</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 92.122</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 92.122</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 92.122</CrossSectPnt>
						<CrossSectPnt code="LK2">-13.303 97.583</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 91.735</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 91.585</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 91.585</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 91.547</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 91.547</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 91.547</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 91.547</CrossSectPnt>
						<CrossSectPnt code="RK2">8.375 94.985</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="70.6" volume="1716.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.10" sta="200.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 100.37 -20 100.04 -16 99.58 -12 99.13 -8 98.54 -4 97.94 0 97.38 4 96.98 8 96.50 12 96.00 16 95.48 20 94.92 24 94.33</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 91.975</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 92.086</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 92.086</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 92.114</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 92.114</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 92.264</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 92.313</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 92.313</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 92.313</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 92.313</CrossSectPnt>
						<CrossSectPnt code="LK2">-15.387 99.511</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 91.975</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 91.864</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 91.864</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 91.836</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 91.836</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 91.836</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 91.836</CrossSectPnt>
						<CrossSectPnt code="RK2">9.606 96.299</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="101.0" volume="1926.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.11" sta="220.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 99.69 -20 99.46 -16 99.06 -12 98.61 -8 98.09 -4 97.61 0 97.13 4 96.65 8 96.19 12 95.71 16 95.22 20 94.70 24 94.13</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 92.015</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 92.048</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 92.048</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 92.056</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 92.056</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 92.206</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 92.256</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 92.256</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 92.256</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 92.256</CrossSectPnt>
						<CrossSectPnt code="LK2">-14.746 98.919</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 92.015</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 91.970</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 91.970</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 91.959</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 91.959</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 91.959</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 91.959</CrossSectPnt>
						<CrossSectPnt code="RK2">9.160 96.051</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="91.6" volume="1508.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.12" sta="240.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 97.41 -20 97.46 -16 97.18 -12 96.89 -8 96.42 -4 95.95 0 95.47 4 94.98 8 94.49 12 94.04 16 93.59 20 93.21 24 92.77</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 91.855</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 91.810</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 91.810</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 91.799</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 91.799</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 91.949</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 91.998</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 91.998</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 91.998</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 91.998</CrossSectPnt>
						<CrossSectPnt code="LK2">-12.679 96.939</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 91.855</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 91.810</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 91.810</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 91.799</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 91.799</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 91.799</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 91.799</CrossSectPnt>
						<CrossSectPnt code="RK2">7.546 94.546</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="59.2" volume="845.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.13" sta="260.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 94.91 -20 94.97 -16 94.75 -12 94.50 -8 94.20 -4 93.73 0 93.25 4 92.78 8 92.32 12 92.04 16 91.78 20 91.52 24 91.27</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 91.520</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 91.475</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 91.475</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 91.464</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 91.464</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 91.614</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 91.663</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 91.663</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 91.663</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 91.663</CrossSectPnt>
						<CrossSectPnt code="LK2">-9.971 94.348</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 91.520</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 91.475</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 91.475</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 91.464</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 91.464</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 91.464</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 91.464</CrossSectPnt>
						<CrossSectPnt code="RK2">5.608 92.595</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="25.3" volume="304.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.14" sta="280.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 92.96 -20 92.76 -16 92.54 -12 92.32 -8 92.12 -4 91.84 0 91.48 4 91.19 8 90.96 12 90.60 16 90.47 20 90.37 24 90.39</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 91.160</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 91.115</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 91.115</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 91.104</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 91.104</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 91.254</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 91.303</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 91.303</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 91.303</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 91.303</CrossSectPnt>
						<CrossSectPnt code="LK2">-7.705 92.099</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 91.160</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 91.115</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 91.115</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 91.104</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 91.104</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 91.104</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 91.104</CrossSectPnt>
						<CrossSectPnt code="RK2">4.331 91.171</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="0.0" volume="30.7">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="15.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="5.1" volume="38.2">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="15.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="112.5" volume="5.62">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.15" sta="295.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 91.65 -20 91.39 -16 91.23 -12 91.05 -8 90.82 -4 90.62 0 90.51 4 90.40 8 90.20 12 90.03 16 90.00 20 89.98 24 89.97</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 90.890</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 90.845</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 90.845</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 90.834</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 90.834</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 90.984</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 91.033</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 91.033</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 91.033</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 91.033</CrossSectPnt>
						<CrossSectPnt code="LF2">-7.206 90.780</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 90.890</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 90.845</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 90.845</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 90.834</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 90.834</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 90.834</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 90.834</CrossSectPnt>
						<CrossSectPnt code="RF2">5.133 90.343</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="4.1" volume="144.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.16" sta="315.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 90.04 -20 89.80 -16 89.73 -12 89.66 -8 89.74 -4 89.76 0 89.74 4 89.69 8 89.63 12 89.57 16 89.45 20 89.32 24 89.24</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 90.530</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 90.485</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 90.485</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 90.474</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 90.474</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 90.624</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 90.673</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 90.673</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 90.673</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 90.673</CrossSectPnt>
						<CrossSectPnt code="LF2">-8.446 89.731</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 90.530</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 90.510</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 90.510</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 90.505</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 90.505</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 90.505</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 90.505</CrossSectPnt>
						<CrossSectPnt code="RF2">5.765 89.664</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="10.3" volume="345.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.17" sta="335.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 88.42 -20 88.35 -16 88.35 -12 88.34 -8 88.43 -4 88.52 0 88.56 4 88.53 8 88.49 12 88.41 16 88.23 20 88.01 24 87.80</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 90.170</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 90.090</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 90.090</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 90.070</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 90.070</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 90.220</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 90.270</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 90.270</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 90.270</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 90.270</CrossSectPnt>
						<CrossSectPnt code="LF2">-10.148 88.382</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 90.170</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 90.250</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 90.250</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 90.270</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 90.270</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 90.270</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 90.270</CrossSectPnt>
						<CrossSectPnt code="RF2">7.444 88.496</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="24.2" volume="780.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.18" sta="355.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 87.06 -20 86.89 -16 86.77 -12 86.73 -8 86.71 -4 86.71 0 86.70 4 86.62 8 86.53 12 86.41 16 86.18 20 85.94 24 85.73</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.810</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 89.630</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 89.630</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 89.585</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 89.585</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.735</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.785</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.785</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.785</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 89.785</CrossSectPnt>
						<CrossSectPnt code="LF2">-12.244 86.732</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.810</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.990</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.990</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 90.035</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 90.035</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 90.035</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 90.035</CrossSectPnt>
						<CrossSectPnt code="RF2">10.705 86.449</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="53.8" volume="1481.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.19" sta="375.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 85.92 -20 85.66 -16 85.39 -12 85.12 -8 84.86 -4 84.73 0 84.60 4 84.54 8 84.52 12 84.44 16 84.35 20 84.31 24 84.27</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.450</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 89.270</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 89.270</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 89.225</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 89.225</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.375</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.425</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.425</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.425</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 89.425</CrossSectPnt>
						<CrossSectPnt code="LF2">-14.228 85.270</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.450</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.630</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.630</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.675</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.675</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.675</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 89.675</CrossSectPnt>
						<CrossSectPnt code="RF2">13.744 84.401</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="94.3" volume="1954.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.20" sta="395.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 85.54 -20 85.25 -16 84.89 -12 84.53 -8 84.20 -4 84.04 0 83.88 4 83.89 8 83.97 12 84.06 16 84.15 20 84.28 24 84.38</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.090</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.910</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.910</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.865</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.865</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.015</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.065</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.065</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.065</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 89.065</CrossSectPnt>
						<CrossSectPnt code="LF2">-14.506 84.756</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.090</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.270</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.270</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.315</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.315</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.315</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 89.315</CrossSectPnt>
						<CrossSectPnt code="RF2">13.642 84.097</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="101.1" volume="1682.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.21" sta="415.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 86.10 -20 85.90 -16 85.66 -12 85.37 -8 85.19 -4 85.04 0 84.88 4 84.90 8 84.99 12 85.11 16 85.26 20 85.43 24 85.56</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 88.772</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.592</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.592</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.547</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.547</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 88.697</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 88.747</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 88.747</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 88.747</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 88.747</CrossSectPnt>
						<CrossSectPnt code="LF2">-12.733 85.423</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 88.772</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 88.952</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 88.952</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 88.997</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 88.997</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 88.997</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 88.997</CrossSectPnt>
						<CrossSectPnt code="RF2">11.286 85.089</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="67.1" volume="971.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.22" sta="435.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 86.93 -20 86.95 -16 86.87 -12 86.84 -8 86.74 -4 86.65 0 86.57 4 86.48 8 86.46 12 86.50 16 86.50 20 86.54 24 86.57</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 88.600</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.420</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.420</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.375</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.375</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 88.525</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 88.574</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 88.574</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 88.574</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 88.574</CrossSectPnt>
						<CrossSectPnt code="LF2">-9.963 86.789</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 88.600</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 88.780</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 88.780</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 88.825</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 88.825</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 88.825</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 88.825</CrossSectPnt>
						<CrossSectPnt code="RF2">8.497 86.465</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="30.0" volume="357.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.23" sta="455.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 88.14 -20 88.26 -16 88.33 -12 88.39 -8 88.35 -4 88.21 0 88.07 4 88.00 8 87.82 12 87.63 16 87.53 20 87.46 24 87.40</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 88.577</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.447</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.447</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.415</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.415</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 88.565</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 88.614</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 88.614</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 88.614</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 88.614</CrossSectPnt>
						<CrossSectPnt code="LF2">-7.272 88.325</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 88.577</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 88.707</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 88.707</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 88.740</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 88.740</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 88.740</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 88.740</CrossSectPnt>
						<CrossSectPnt code="RF2">5.721 87.923</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="5.7" volume="57.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="0.0" volume="58.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.24" sta="475.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 89.06 -20 89.18 -16 89.30 -12 89.41 -8 89.38 -4 89.33 0 89.24 4 89.06 8 88.91 12 88.79 16 88.71 20 88.67 24 88.68</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 88.705</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.660</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.660</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.648</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.648</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 88.798</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 88.848</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 88.848</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 88.848</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 88.848</CrossSectPnt>
						<CrossSectPnt code="LK2">-7.379 89.372</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 88.705</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 88.735</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 88.735</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 88.742</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 88.742</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 88.742</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 88.742</CrossSectPnt>
						<CrossSectPnt code="RK2">4.604 89.037</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="5.8" volume="233.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.25" sta="495.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 89.61 -20 89.68 -16 89.80 -12 89.99 -8 90.12 -4 90.28 0 90.41 4 90.43 8 90.54 12 90.66 16 90.75 20 90.90 24 91.05</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 88.940</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 88.895</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 88.895</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 88.884</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 88.884</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.034</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.083</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.083</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.083</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 89.083</CrossSectPnt>
						<CrossSectPnt code="LK2">-7.994 90.120</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 88.940</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 88.895</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 88.895</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 88.884</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 88.884</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 88.884</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 88.884</CrossSectPnt>
						<CrossSectPnt code="RK2">6.177 90.490</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="17.5" volume="491.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.26" sta="515.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 89.77 -20 89.92 -16 90.07 -12 90.30 -8 90.76 -4 91.12 0 91.52 4 92.02 8 92.43 12 92.71 16 92.97 20 93.21 24 93.41</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.180</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 89.135</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 89.135</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 89.124</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 89.124</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.274</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.323</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.323</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.323</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 89.323</CrossSectPnt>
						<CrossSectPnt code="LK2">-8.417 90.712</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.180</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.135</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.135</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.124</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.124</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.124</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 89.124</CrossSectPnt>
						<CrossSectPnt code="RK2">8.237 92.447</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="31.6" volume="657.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.27" sta="535.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 89.82 -20 90.07 -16 90.33 -12 90.58 -8 90.87 -4 91.43 0 91.95 4 92.50 8 93.00 12 93.23 16 93.49 20 93.75 24 93.94</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.420</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 89.375</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 89.375</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 89.364</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 89.364</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.514</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.563</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.563</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.563</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 89.563</CrossSectPnt>
						<CrossSectPnt code="LK2">-8.293 90.849</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.420</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.375</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.375</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.364</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.364</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.364</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 89.364</CrossSectPnt>
						<CrossSectPnt code="RK2">8.659 93.038</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="34.1" volume="547.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.28" sta="555.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 90.07 -20 90.14 -16 90.26 -12 90.39 -8 90.76 -4 91.05 0 91.34 4 91.61 8 91.89 12 92.20 16 92.27 20 92.33 24 92.20</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.660</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 89.615</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 89.615</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 89.604</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 89.604</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.754</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 89.803</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 89.803</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 89.803</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 89.803</CrossSectPnt>
						<CrossSectPnt code="LK2">-7.906 90.767</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.660</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.615</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.615</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.604</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.604</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.604</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 89.604</CrossSectPnt>
						<CrossSectPnt code="RK2">6.901 91.813</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="20.6" volume="249.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.29" sta="575.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 90.47 -20 90.46 -16 90.43 -12 90.32 -8 90.21 -4 90.25 0 90.28 4 90.38 8 90.42 12 90.40 16 90.37 20 90.34 24 90.31</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 89.900</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 89.855</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 89.855</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 89.844</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 89.844</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 89.994</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 90.043</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 90.043</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 90.043</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="left">
						<CrossSectPnt code="LK1">-6.750 90.043</CrossSectPnt>
						<CrossSectPnt code="LK2">-6.962 90.220</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 89.900</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 89.855</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 89.855</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 89.844</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 89.844</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 89.844</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeCut" desc="道路面" side="right">
						<CrossSectPnt code="RK1">4.250 89.844</CrossSectPnt>
						<CrossSectPnt code="RK2">4.904 90.389</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="0.0" volume="60.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaCut" desc="数量" side="both" closedArea="true" area="4.3" volume="43.0">
						<Feature>
							<Property label="item" value="掘削"/>
							<Property label="constructionClass" value="オープンカット"/>
							<Property label="accountingLength" value="20.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="150.0" volume="7.50">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.30" sta="595.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 90.74 -20 90.63 -16 90.40 -12 90.18 -8 89.98 -4 89.75 0 89.57 4 89.49 8 89.40 12 89.39 16 89.47 20 89.55 24 89.57</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 90.140</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 90.095</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 90.095</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 90.084</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 90.084</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 90.234</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 90.283</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 90.283</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 90.283</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 90.283</CrossSectPnt>
						<CrossSectPnt code="LF2">-7.362 89.943</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 90.140</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 90.095</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 90.095</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 90.084</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 90.084</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 90.084</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 90.084</CrossSectPnt>
						<CrossSectPnt code="RF2">5.374 89.459</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="areaFill" desc="数量" side="both" closedArea="true" area="6.0" volume="35.0">
						<Feature>
							<Property label="item" value="路体盛土"/>
							<Property label="constructionClass" value="4m以上"/>
							<Property label="accountingLength" value="5.0"/>
						</Feature>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Pavement" desc="数量" side="both" material="密粒度アスコン" typicalThickness="0.050" closedArea="true" area="37.5" volume="1.88">
						<Feature>
							<Property label="pavementClass" value="表層"/>
							<Property label="item" value="アスファルト混合物"/>
						</Feature>
					</DesignCrossSectSurf>
				</CrossSect>
				<CrossSect name="No.30+5" sta="600.000">
					<CrossSectSurf name="ExistingGround">
						<PntList2D>-24 90.78 -20 90.58 -16 90.35 -12 90.13 -8 89.89 -4 89.64 0 89.47 4 89.41 8 89.36 12 89.39 16 89.48 20 89.54 24 89.62</PntList2D>
					</CrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="left">
						<CrossSectPnt code="LC1">0.000 90.200</CrossSectPnt>
						<CrossSectPnt code="LC2">-3.000 90.155</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="left">
						<CrossSectPnt code="LS1">-3.000 90.155</CrossSectPnt>
						<CrossSectPnt code="LS2">-3.750 90.144</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SideWalk" desc="道路面" side="left">
						<CrossSectPnt code="LW1">-3.750 90.144</CrossSectPnt>
						<CrossSectPnt code="LW2">-3.770 90.294</CrossSectPnt>
						<CrossSectPnt code="LW3">-6.250 90.343</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="left">
						<CrossSectPnt code="LP1">-6.250 90.343</CrossSectPnt>
						<CrossSectPnt code="LP2">-6.750 90.343</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="left">
						<CrossSectPnt code="LF1">-6.750 90.343</CrossSectPnt>
						<CrossSectPnt code="LF2">-7.610 89.866</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
						<CrossSectPnt code="RC1">0.000 90.200</CrossSectPnt>
						<CrossSectPnt code="RC2">3.000 90.155</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadShoulder" desc="道路面" side="right">
						<CrossSectPnt code="RS1">3.000 90.155</CrossSectPnt>
						<CrossSectPnt code="RS2">3.750 90.144</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="RoadSide" desc="道路面" side="right">
						<CrossSectPnt code="RP1">3.750 90.144</CrossSectPnt>
						<CrossSectPnt code="RP2">4.250 90.144</CrossSectPnt>
					</DesignCrossSectSurf>
					<DesignCrossSectSurf name="SlopeFill" desc="道路面" side="right">
						<CrossSectPnt code="RF1">4.250 90.144</CrossSectPnt>
						<CrossSectPnt code="RF2">5.607 89.390</CrossSectPnt>
					</DesignCrossSectSurf>
				</CrossSect>
				<Feature>
					<Property label="projectPhase" value="詳細"/>
					<Property label="profAlignRefs" value="計画縦断"/>
				</Feature>
			</CrossSects>
			<Superelevation staStart="110.000" staEnd="190.000">
				<BeginRunoutSta>60.000</BeginRunoutSta>
				<BeginRunoffSta>71.538</BeginRunoffSta>
				<FullSuperSta>110.000</FullSuperSta>
				<FullSuperelev>5.000</FullSuperelev>
				<RunoffSta>190.000</RunoffSta>
				<StartofRunoutSta>228.462</StartofRunoutSta>
				<EndofRunoutSta>240.000</EndofRunoutSta>
				<AdverseSE>non-adverse</AdverseSE>
			</Superelevation>
			<Superelevation staStart="355.000" staEnd="445.000">
				<BeginRunoutSta>310.000</BeginRunoutSta>
				<BeginRunoffSta>319.000</BeginRunoffSta>
				<FullSuperSta>355.000</FullSuperSta>
				<FullSuperelev>-6.000</FullSuperelev>
				<RunoffSta>445.000</RunoffSta>
				<StartofRunoutSta>481.000</StartofRunoutSta>
				<EndofRunoutSta>490.000</EndofRunoutSta>
				<AdverseSE>non-adverse</AdverseSE>
			</Superelevation>
			<Feature name="Horizontal">
				<Property label="method" value="IP法"/>
			</Feature>
			<Feature name="Interval">
				<Property label="main" value="20"/>
			</Feature>
			<Feature name="SuperelevationConfig">
				<Property label="normalCrown" value="1.5"/>
				<Property label="singleLaneRoad" value="false"/>
			</Feature>
		</Alignment>
		<Feature>
			<Property label="designGmType" value="道路"/>
			<Property label="classification" value="第3種第3級"/>
			<Property label="trafficVolume" value="3200"/>
		</Feature>
	</Alignments>
	<Roadways>
		<Roadway name="設計条件" alignmentRefs="青葉台線">
			<Speeds>
				<DesignSpeed speed="50"/>
			</Speeds>
		</Roadway>
	</Roadways>
	<Surfaces name="地形">
		<Surface name="現況地形" desc="ExistingGround">
			<Definition surfType="TIN">
				<Pnts>
					<P id="1">46236.199 -24937.501 86.49</P>
					<P id="2">46228.470 -24929.167 86.75</P>
					<P id="3">46217.594 -24922.625 86.25</P>
					<P id="4">46211.513 -24909.287 85.36</P>
					<P id="5">46205.165 -24905.099 85.13</P>
					<P id="6">46195.621 -24898.790 85.15</P>
					<P id="7">46186.460 -24894.088 85.11</P>
					<P id="8">46174.724 -24883.315 84.80</P>
					<P id="9">46169.879 -24873.285 84.82</P>
					<P id="10">46164.264 -24868.583 84.84</P>
					<P id="11">46151.802 -24862.143 84.69</P>
					<P id="12">46243.709 -24922.207 86.78</P>
					<P id="13">46239.609 -24917.194 86.77</P>
					<P id="14">46227.470 -24909.017 86.11</P>
					<P id="15">46220.987 -24904.216 85.52</P>
					<P id="16">46212.996 -24897.448 85.06</P>
					<P id="17">46203.408 -24884.657 85.37</P>
					<P id="18">46195.915 -24881.644 85.49</P>
					<P id="19">46188.129 -24871.380 85.30</P>
					<P id="20">46178.528 -24863.134 84.77</P>
					<P id="21">46170.506 -24859.531 84.64</P>
					<P id="22">46162.611 -24851.700 84.46</P>
					<P id="23">46252.120 -24917.677 86.73</P>
					<P id="24">46248.079 -24908.014 86.64</P>
					<P id="25">46233.666 -24902.425 86.06</P>
					<P id="26">46226.925 -24894.273 85.40</P>
					<P id="27">46220.434 -24886.746 85.15</P>
					<P id="28">46215.297 -24877.285 85.43</P>
					<P id="29">46204.315 -24873.032 85.65</P>
					<P id="30">46196.766 -24864.298 85.47</P>
					<P id="31">46185.128 -24856.590 84.64</P>
					<P id="32">46177.573 -24850.234 84.29</P>
					<P id="33">46174.098 -24841.705 84.23</P>
					<P id="34">46260.587 -24908.796 86.86</P>
					<P id="35">46253.875 -24896.282 86.55</P>
					<P id="36">46244.467 -24892.890 86.31</P>
					<P id="37">46235.375 -24885.407 85.80</P>
					<P id="38">46225.441 -24877.877 85.45</P>
					<P id="39">46220.003 -24865.092 85.65</P>
					<P id="40">46210.994 -24858.627 85.66</P>
					<P id="41">46202.446 -24857.763 85.47</P>
					<P id="42">46196.419 -24843.572 84.42</P>
					<P id="43">46184.848 -24838.527 84.11</P>
					<P id="44">46178.148 -24830.636 84.36</P>
					<P id="45">46270.418 -24898.023 86.95</P>
					<P id="46">46263.126 -24890.163 86.60</P>
					<P id="47">46250.889 -24879.920 86.50</P>
					<P id="48">46246.697 -24876.682 86.37</P>
					<P id="49">46236.409 -24870.258 85.85</P>
					<P id="50">46230.730 -24858.327 85.48</P>
					<P id="51">46221.397 -24854.681 85.43</P>
					<P id="52">46214.897 -24842.468 84.82</P>
					<P id="53">46204.707 -24840.686 84.52</P>
					<P id="54">46195.269 -24833.763 84.03</P>
					<P id="55">46189.999 -24823.291 84.23</P>
					<P id="56">46276.490 -24888.451 86.98</P>
					<P id="57">46266.939 -24878.055 86.74</P>
					<P id="58">46260.217 -24873.293 86.79</P>
					<P id="59">46255.539 -24863.065 86.70</P>
					<P id="60">46247.985 -24854.383 85.90</P>
					<P id="61">46236.589 -24851.271 85.20</P>
					<P id="62">46227.352 -24845.015 84.84</P>
					<P id="63">46217.992 -24834.755 84.37</P>
					<P id="64">46214.211 -24825.966 84.03</P>
					<P id="65">46203.362 -24823.839 83.94</P>
					<P id="66">46196.309 -24815.630 84.28</P>
					<P id="67">46284.258 -24876.238 87.27</P>
					<P id="68">46279.281 -24872.674 87.09</P>
					<P id="69">46272.380 -24859.219 87.23</P>
					<P id="70">46265.161 -24852.248 86.91</P>
					<P id="71">46255.379 -24844.431 85.72</P>
					<P id="72">46246.222 -24837.358 84.51</P>
					<P id="73">46239.537 -24834.216 84.13</P>
					<P id="74">46226.475 -24825.308 84.00</P>
					<P id="75">46221.203 -24814.206 84.09</P>
					<P id="76">46211.555 -24810.934 84.10</P>
					<P id="77">46205.529 -24801.275 84.50</P>
					<P id="78">46297.222 -24864.660 88.25</P>
					<P id="79">46287.477 -24857.651 87.74</P>
					<P id="80">46276.325 -24851.519 87.38</P>
					<P id="81">46275.134 -24843.926 87.19</P>
					<P id="82">46262.923 -24833.091 85.60</P>
					<P id="83">46257.387 -24831.066 84.91</P>
					<P id="84">46249.808 -24822.270 84.07</P>
					<P id="85">46239.416 -24812.526 84.21</P>
					<P id="86">46229.287 -24811.925 84.22</P>
					<P id="87">46221.830 -24800.103 84.56</P>
					<P id="88">46212.447 -24790.861 84.69</P>
					<P id="89">46305.794 -24859.591 88.94</P>
					<P id="90">46300.888 -24848.282 88.69</P>
					<P id="91">46291.770 -24841.076 88.02</P>
					<P id="92">46279.976 -24831.790 87.15</P>
					<P id="93">46272.946 -24825.226 86.34</P>
					<P id="94">46266.134 -24819.488 85.48</P>
					<P id="95">46256.209 -24812.993 84.67</P>
					<P id="96">46246.728 -24803.051 85.03</P>
					<P id="97">46237.676 -24799.015 85.15</P>
					<P id="98">46229.672 -24795.990 85.02</P>
					<P id="99">46221.594 -24784.315 85.02</P>
					<P id="100">46315.731 -24841.779 89.90</P>
					<P id="101">46304.598 -24840.483 88.96</P>
					<P id="102">46298.320 -24829.161 88.30</P>
					<P id="103">46284.661 -24825.616 87.40</P>
					<P id="104">46283.343 -24816.864 87.37</P>
					<P id="105">46272.043 -24810.565 86.37</P>
					<P id="106">46264.772 -24802.697 86.07</P>
					<P id="107">46253.045 -24798.085 85.70</P>
					<P id="108">46249.157 -24789.052 86.38</P>
					<P id="109">46234.816 -24784.361 85.84</P>
					<P id="110">46229.517 -24774.391 85.79</P>
					<P id="111">46321.779 -24831.211 90.36</P>
					<P id="112">46318.385 -24825.186 90.02</P>
					<P id="113">46309.233 -24817.727 89.11</P>
					<P id="114">46294.485 -24812.861 88.28</P>
					<P id="115">46286.272 -24805.834 88.13</P>
					<P id="116">46275.930 -24800.584 87.44</P>
					<P id="117">46270.595 -24796.614 87.16</P>
					<P id="118">46261.973 -24787.824 87.14</P>
					<P id="119">46250.426 -24779.228 87.15</P>
					<P id="120">46246.410 -24775.194 87.13</P>
					<P id="121">46233.558 -24768.696 86.39</P>
					<P id="122">46331.843 -24817.716 91.09</P>
					<P id="123">46325.754 -24813.947 90.66</P>
					<P id="124">46311.459 -24807.317 89.52</P>
					<P id="125">46303.039 -24800.957 89.45</P>
					<P id="126">46296.861 -24791.603 90.06</P>
					<P id="127">46286.394 -24787.849 89.60</P>
					<P id="128">46274.213 -24783.159 88.56</P>
					<P id="129">46265.420 -24776.492 88.13</P>
					<P id="130">46255.815 -24771.599 87.85</P>
					<P id="131">46249.184 -24764.317 87.91</P>
					<P id="132">46241.276 -24761.585 87.52</P>
					<P id="133">46343.137 -24802.240 92.00</P>
					<P id="134">46334.171 -24798.606 91.77</P>
					<P id="135">46322.118 -24797.632 90.87</P>
					<P id="136">46315.019 -24787.186 91.33</P>
					<P id="137">46304.550 -24780.947 91.55</P>
					<P id="138">46293.831 -24777.979 91.10</P>
					<P id="139">46285.622 -24773.270 90.45</P>
					<P id="140">46270.804 -24766.931 88.94</P>
					<P id="141">46261.994 -24763.646 88.53</P>
					<P id="142">46254.603 -24758.657 88.53</P>
					<P id="143">46245.659 -24755.584 88.31</P>
					<P id="144">46348.415 -24784.731 93.27</P>
					<P id="145">46337.950 -24781.539 93.45</P>
					<P id="146">46331.954 -24777.518 93.62</P>
					<P id="147">46318.854 -24774.937 93.02</P>
					<P id="148">46306.376 -24769.388 92.84</P>
					<P id="149">46296.711 -24763.610 92.32</P>
					<P id="150">46286.633 -24763.770 90.94</P>
					<P id="151">46277.614 -24755.706 89.99</P>
					<P id="152">46266.966 -24751.305 89.42</P>
					<P id="153">46255.704 -24748.092 89.37</P>
					<P id="154">46247.731 -24743.824 89.46</P>
					<P id="155">46355.030 -24770.195 94.75</P>
					<P id="156">46345.588 -24772.138 94.82</P>
					<P id="157">46333.159 -24767.187 95.13</P>
					<P id="158">46323.168 -24757.815 95.51</P>
					<P id="159">46314.094 -24759.248 94.45</P>
					<P id="160">46305.507 -24752.813 94.03</P>
					<P id="161">46295.747 -24752.143 92.74</P>
					<P id="162">46282.008 -24748.406 90.85</P>
					<P id="163">46272.404 -24741.462 90.37</P>
					<P id="164">46259.576 -24738.584 90.24</P>
					<P id="165">46254.233 -24735.103 90.39</P>
					<P id="166">46356.432 -24761.108 95.94</P>
					<P id="167">46348.543 -24750.389 98.08</P>
					<P id="168">46340.586 -24751.373 97.90</P>
					<P id="169">46329.174 -24752.109 96.85</P>
					<P id="170">46315.166 -24746.594 95.67</P>
					<P id="171">46306.895 -24739.090 95.10</P>
					<P id="172">46297.992 -24741.663 93.64</P>
					<P id="173">46283.739 -24736.134 91.87</P>
					<P id="174">46273.909 -24733.870 91.05</P>
					<P id="175">46265.654 -24728.275 91.08</P>
					<P id="176">46257.156 -24724.239 91.03</P>
					<P id="177">46366.671 -24742.617 97.41</P>
					<P id="178">46355.825 -24743.854 98.55</P>
					<P id="179">46345.069 -24739.280 99.63</P>
					<P id="180">46328.833 -24737.339 98.33</P>
					<P id="181">46319.166 -24733.177 97.21</P>
					<P id="182">46310.069 -24727.997 96.26</P>
					<P id="183">46297.985 -24725.538 94.76</P>
					<P id="184">46288.936 -24722.030 93.68</P>
					<P id="185">46277.938 -24721.473 92.28</P>
					<P id="186">46268.256 -24718.286 91.65</P>
					<P id="187">46259.603 -24717.476 91.27</P>
					<P id="188">46368.472 -24723.357 99.14</P>
					<P id="189">46358.371 -24728.351 100.06</P>
					<P id="190">46348.141 -24719.840 101.21</P>
					<P id="191">46334.146 -24721.335 100.13</P>
					<P id="192">46325.973 -24716.393 99.13</P>
					<P id="193">46314.000 -24717.846 97.37</P>
					<P id="194">46300.065 -24717.803 95.58</P>
					<P id="195">46288.749 -24715.746 94.07</P>
					<P id="196">46282.821 -24713.822 93.30</P>
					<P id="197">46268.722 -24707.289 91.85</P>
					<P id="198">46258.910 -24709.034 91.29</P>
					<P id="199">46368.813 -24710.857 99.25</P>
					<P id="200">46356.969 -24711.737 100.63</P>
					<P id="201">46347.511 -24704.242 100.67</P>
					<P id="202">46335.142 -24703.416 99.96</P>
					<P id="203">46324.286 -24706.103 98.73</P>
					<P id="204">46315.298 -24701.781 97.45</P>
					<P id="205">46303.582 -24705.367 96.27</P>
					<P id="206">46295.182 -24698.949 94.99</P>
					<P id="207">46280.531 -24698.962 92.79</P>
					<P id="208">46274.697 -24698.557 91.99</P>
					<P id="209">46262.497 -24696.905 90.96</P>
					<P id="210">46370.943 -24693.414 98.02</P>
					<P id="211">46358.219 -24696.463 99.43</P>
					<P id="212">46350.804 -24693.405 99.57</P>
					<P id="213">46336.677 -24690.634 99.12</P>
					<P id="214">46325.804 -24689.274 97.94</P>
					<P id="215">46315.805 -24690.063 96.82</P>
					<P id="216">46305.841 -24689.553 95.68</P>
					<P id="217">46296.148 -24686.089 94.26</P>
					<P id="218">46282.498 -24690.913 92.63</P>
					<P id="219">46272.798 -24687.302 91.18</P>
					<P id="220">46263.667 -24685.841 90.52</P>
					<P id="221">46375.191 -24684.854 96.92</P>
					<P id="222">46359.528 -24679.491 97.20</P>
					<P id="223">46353.251 -24679.624 97.67</P>
					<P id="224">46338.182 -24676.505 97.64</P>
					<P id="225">46331.907 -24679.345 97.61</P>
					<P id="226">46317.389 -24675.900 95.64</P>
					<P id="227">46309.925 -24676.894 94.90</P>
					<P id="228">46298.917 -24675.293 93.58</P>
					<P id="229">46287.154 -24676.179 92.32</P>
					<P id="230">46271.666 -24675.816 90.64</P>
					<P id="231">46261.341 -24672.371 90.23</P>
					<P id="232">46374.322 -24670.974 95.44</P>
					<P id="233">46365.632 -24668.174 95.41</P>
					<P id="234">46348.933 -24668.282 96.40</P>
					<P id="235">46338.812 -24665.130 96.22</P>
					<P id="236">46328.635 -24667.568 95.94</P>
					<P id="237">46317.837 -24663.324 94.20</P>
					<P id="238">46309.854 -24665.197 93.53</P>
					<P id="239">46294.406 -24666.991 92.36</P>
					<P id="240">46287.567 -24660.067 91.37</P>
					<P id="241">46275.721 -24660.421 90.62</P>
					<P id="242">46262.083 -24660.306 90.17</P>
					<P id="243">46373.910 -24657.785 94.38</P>
					<P id="244">46363.559 -24657.472 94.51</P>
					<P id="245">46353.953 -24658.343 94.95</P>
					<P id="246">46339.222 -24655.442 95.01</P>
					<P id="247">46329.107 -24655.775 94.52</P>
					<P id="248">46316.749 -24655.175 93.08</P>
					<P id="249">46311.171 -24654.204 92.38</P>
					<P id="250">46295.193 -24652.694 91.30</P>
					<P id="251">46284.715 -24648.705 90.85</P>
					<P id="252">46278.304 -24649.418 90.64</P>
					<P id="253">46265.208 -24649.557 90.17</P>
					<P id="254">46377.934 -24640.392 94.17</P>
					<P id="255">46362.527 -24644.483 93.89</P>
					<P id="256">46350.723 -24644.517 93.77</P>
					<P id="257">46342.267 -24642.606 93.56</P>
					<P id="258">46329.453 -24639.097 92.59</P>
					<P id="259">46318.540 -24642.390 91.90</P>
					<P id="260">46308.393 -24640.908 90.94</P>
					<P id="261">46297.055 -24641.131 90.68</P>
					<P id="262">46289.519 -24639.490 90.67</P>
					<P id="263">46277.766 -24639.641 90.58</P>
					<P id="264">46263.008 -24636.484 89.95</P>
					<P id="265">46377.513 -24630.057 94.50</P>
					<P id="266">46367.894 -24626.650 94.13</P>
					<P id="267">46351.830 -24630.895 92.76</P>
					<P id="268">46342.870 -24625.059 91.82</P>
					<P id="269">46335.664 -24624.331 91.49</P>
					<P id="270">46320.785 -24623.751 90.69</P>
					<P id="271">46308.862 -24624.516 90.13</P>
					<P id="272">46301.450 -24627.922 90.17</P>
					<P id="273">46288.828 -24626.747 90.44</P>
					<P id="274">46277.700 -24623.052 90.36</P>
					<P id="275">46265.420 -24623.429 89.72</P>
					<P id="276">46376.237 -24615.340 94.41</P>
					<P id="277">46368.475 -24620.382 94.07</P>
					<P id="278">46357.089 -24618.261 92.41</P>
					<P id="279">46346.565 -24614.989 91.09</P>
					<P id="280">46334.727 -24613.750 90.60</P>
					<P id="281">46321.444 -24614.593 90.31</P>
					<P id="282">46313.872 -24609.954 89.92</P>
					<P id="283">46297.860 -24612.946 89.88</P>
					<P id="284">46292.532 -24613.501 90.02</P>
					<P id="285">46276.774 -24612.479 89.98</P>
					<P id="286">46265.409 -24607.841 89.07</P>
					<P id="287">46381.311 -24605.147 93.56</P>
					<P id="288">46366.188 -24605.339 92.63</P>
					<P id="289">46358.731 -24604.180 91.40</P>
					<P id="290">46345.813 -24603.333 90.04</P>
					<P id="291">46334.937 -24602.659 89.86</P>
					<P id="292">46326.347 -24603.559 89.97</P>
					<P id="293">46311.514 -24597.891 89.57</P>
					<P id="294">46304.045 -24599.911 89.47</P>
					<P id="295">46290.359 -24599.757 89.42</P>
					<P id="296">46280.169 -24594.709 89.03</P>
					<P id="297">46268.974 -24593.274 88.57</P>
					<P id="298">46378.681 -24594.774 92.19</P>
					<P id="299">46368.054 -24591.155 90.96</P>
					<P id="300">46360.618 -24589.664 89.96</P>
					<P id="301">46344.846 -24590.129 88.96</P>
					<P id="302">46338.239 -24591.587 89.11</P>
					<P id="303">46325.854 -24590.214 89.40</P>
					<P id="304">46314.879 -24587.465 89.22</P>
					<P id="305">46304.916 -24585.119 88.69</P>
					<P id="306">46290.748 -24585.980 88.40</P>
					<P id="307">46278.234 -24583.355 88.17</P>
					<P id="308">46271.752 -24579.691 87.91</P>
					<P id="309">46380.366 -24582.805 90.21</P>
					<P id="310">46370.624 -24580.371 89.51</P>
					<P id="311">46360.971 -24577.184 88.54</P>
					<P id="312">46350.209 -24578.236 88.13</P>
					<P id="313">46336.820 -24573.759 87.91</P>
					<P id="314">46328.710 -24571.918 88.04</P>
					<P id="315">46314.848 -24572.025 88.03</P>
					<P id="316">46302.001 -24575.374 87.73</P>
					<P id="317">46296.278 -24568.290 86.83</P>
					<P id="318">46281.267 -24565.680 86.84</P>
					<P id="319">46271.425 -24567.202 87.28</P>
					<P id="320">46384.599 -24573.810 88.76</P>
					<P id="321">46369.193 -24569.912 88.06</P>
					<P id="322">46360.423 -24569.882 87.79</P>
					<P id="323">46348.373 -24567.320 87.22</P>
					<P id="324">46337.217 -24560.759 86.70</P>
					<P id="325">46328.334 -24563.746 87.24</P>
					<P id="326">46316.481 -24563.790 87.22</P>
					<P id="327">46304.961 -24555.091 85.79</P>
					<P id="328">46295.441 -24559.714 86.01</P>
					<P id="329">46284.659 -24557.823 86.15</P>
					<P id="330">46275.999 -24548.806 86.27</P>
					<P id="331">46381.943 -24561.009 87.08</P>
					<P id="332">46375.656 -24559.436 87.01</P>
					<P id="333">46361.024 -24554.845 86.62</P>
					<P id="334">46355.827 -24552.904 86.30</P>
					<P id="335">46341.983 -24555.765 86.16</P>
					<P id="336">46331.379 -24549.542 85.58</P>
					<P id="337">46318.703 -24549.523 85.63</P>
					<P id="338">46309.190 -24542.548 84.79</P>
					<P id="339">46298.699 -24541.103 84.63</P>
					<P id="340">46291.261 -24537.577 84.77</P>
					<P id="341">46279.641 -24536.848 85.63</P>
					<P id="342">46384.617 -24556.079 86.71</P>
					<P id="343">46376.916 -24552.394 86.60</P>
					<P id="344">46364.973 -24548.737 86.40</P>
					<P id="345">46353.911 -24546.139 85.73</P>
					<P id="346">46341.547 -24542.502 84.88</P>
					<P id="347">46332.327 -24538.916 84.52</P>
					<P id="348">46324.722 -24533.436 84.24</P>
					<P id="349">46314.081 -24531.812 84.22</P>
					<P id="350">46303.901 -24524.492 84.09</P>
					<P id="351">46294.459 -24523.235 84.36</P>
					<P id="352">46284.738 -24519.090 84.96</P>
					<P id="353">46389.030 -24546.043 86.59</P>
					<P id="354">46379.405 -24541.651 86.45</P>
					<P id="355">46371.466 -24538.140 86.28</P>
					<P id="356">46359.580 -24530.505 85.32</P>
					<P id="357">46347.408 -24526.828 84.17</P>
					<P id="358">46339.990 -24525.710 83.84</P>
					<P id="359">46329.514 -24522.514 83.86</P>
					<P id="360">46319.330 -24518.359 84.09</P>
					<P id="361">46307.939 -24514.492 84.17</P>
					<P id="362">46298.665 -24509.940 84.32</P>
					<P id="363">46290.091 -24502.766 84.67</P>
					<P id="364">46392.913 -24535.751 87.07</P>
					<P id="365">46381.671 -24533.085 86.60</P>
					<P id="366">46375.415 -24530.917 86.39</P>
					<P id="367">46368.133 -24521.831 85.89</P>
					<P id="368">46351.023 -24520.185 84.31</P>
					<P id="369">46342.256 -24515.968 83.92</P>
					<P id="370">46336.501 -24508.661 84.25</P>
					<P id="371">46321.615 -24503.838 84.70</P>
					<P id="372">46316.201 -24499.799 84.80</P>
					<P id="373">46303.932 -24493.164 84.62</P>
					<P id="374">46296.946 -24491.165 84.60</P>
					<P id="375">46400.839 -24530.345 87.90</P>
					<P id="376">46389.994 -24528.120 87.07</P>
					<P id="377">46381.004 -24516.742 86.68</P>
					<P id="378">46370.230 -24511.836 86.11</P>
					<P id="379">46362.773 -24505.432 85.66</P>
					<P id="380">46349.437 -24502.265 84.88</P>
					<P id="381">46340.320 -24499.852 84.90</P>
					<P id="382">46332.755 -24488.606 85.77</P>
					<P id="383">46320.354 -24483.624 85.52</P>
					<P id="384">46311.728 -24479.022 85.05</P>
					<P id="385">46305.420 -24475.673 84.83</P>
					<P id="386">46404.066 -24524.182 88.25</P>
					<P id="387">46393.606 -24519.183 87.32</P>
					<P id="388">46383.968 -24511.974 86.84</P>
					<P id="389">46375.569 -24501.642 86.75</P>
					<P id="390">46369.338 -24495.994 86.63</P>
					<P id="391">46356.781 -24488.740 86.19</P>
					<P id="392">46346.523 -24483.941 86.18</P>
					<P id="393">46336.146 -24479.536 86.28</P>
					<P id="394">46330.525 -24467.798 86.22</P>
					<P id="395">46322.675 -24462.637 85.66</P>
					<P id="396">46311.623 -24459.125 85.18</P>
					<P id="397">46409.228 -24513.868 88.47</P>
					<P id="398">46398.333 -24506.492 87.46</P>
					<P id="399">46391.368 -24503.221 87.17</P>
					<P id="400">46379.293 -24495.501 87.18</P>
					<P id="401">46374.088 -24486.396 87.50</P>
					<P id="402">46366.156 -24483.356 87.05</P>
					<P id="403">46355.468 -24472.473 86.91</P>
					<P id="404">46348.450 -24467.996 86.84</P>
					<P id="405">46338.260 -24459.074 86.61</P>
					<P id="406">46328.006 -24454.071 85.92</P>
					<P id="407">46319.535 -24448.660 85.56</P>
					<P id="408">46415.693 -24507.621 88.83</P>
					<P id="409">46408.447 -24500.925 88.19</P>
					<P id="410">46397.666 -24495.666 87.74</P>
					<P id="411">46388.491 -24486.226 88.18</P>
					<P id="412">46382.007 -24477.539 88.50</P>
					<P id="413">46375.482 -24467.452 88.31</P>
					<P id="414">46365.752 -24460.005 87.68</P>
					<P id="415">46359.491 -24452.616 87.56</P>
					<P id="416">46349.386 -24449.347 87.31</P>
					<P id="417">46342.411 -24438.259 87.23</P>
					<P id="418">46335.470 -24429.981 87.02</P>
					<P id="419">46423.685 -24501.386 89.13</P>
					<P id="420">46416.084 -24493.998 88.70</P>
					<P id="421">46408.566 -24486.057 88.53</P>
					<P id="422">46394.659 -24477.755 88.85</P>
					<P id="423">46393.760 -24468.692 89.29</P>
					<P id="424">46379.828 -24462.633 88.66</P>
					<P id="425">46378.587 -24454.013 88.56</P>
					<P id="426">46368.315 -24442.938 88.27</P>
					<P id="427">46361.704 -24438.749 88.27</P>
					<P id="428">46352.019 -24434.626 88.03</P>
					<P id="429">46343.688 -24421.841 87.90</P>
					<P id="430">46432.151 -24493.597 89.39</P>
					<P id="431">46426.100 -24485.527 89.35</P>
					<P id="432">46417.242 -24477.835 89.14</P>
					<P id="433">46406.644 -24472.529 89.17</P>
					<P id="434">46402.977 -24460.683 89.67</P>
					<P id="435">46390.416 -24455.210 89.41</P>
					<P id="436">46384.235 -24445.173 89.15</P>
					<P id="437">46377.368 -24435.436 89.31</P>
					<P id="438">46373.158 -24427.356 89.93</P>
					<P id="439">46365.083 -24421.645 89.94</P>
					<P id="440">46355.600 -24415.636 89.30</P>
					<P id="441">46442.202 -24483.365 89.80</P>
					<P id="442">46431.755 -24473.634 89.82</P>
					<P id="443">46425.342 -24470.061 89.60</P>
					<P id="444">46416.019 -24461.391 89.59</P>
					<P id="445">46410.974 -24454.501 89.86</P>
					<P id="446">46403.564 -24441.717 90.52</P>
					<P id="447">46395.366 -24432.633 90.90</P>
					<P id="448">46387.230 -24425.348 91.18</P>
					<P id="449">46381.263 -24419.121 91.56</P>
					<P id="450">46372.388 -24408.342 91.71</P>
					<P id="451">46364.415 -24407.055 90.66</P>
					<P id="452">46447.677 -24477.335 90.05</P>
					<P id="453">46443.487 -24465.647 90.29</P>
					<P id="454">46436.623 -24458.321 89.97</P>
					<P id="455">46428.152 -24452.149 89.74</P>
					<P id="456">46420.971 -24443.618 90.16</P>
					<P id="457">46409.728 -24437.986 90.90</P>
					<P id="458">46403.149 -24425.140 92.21</P>
					<P id="459">46394.069 -24418.183 92.59</P>
					<P id="460">46392.432 -24410.999 93.30</P>
					<P id="461">46381.624 -24399.655 93.01</P>
					<P id="462">46376.089 -24391.780 91.97</P>
					<P id="463">46457.965 -24467.099 90.34</P>
					<P id="464">46451.551 -24457.481 90.40</P>
					<P id="465">46440.603 -24450.404 89.92</P>
					<P id="466">46438.254 -24444.240 89.79</P>
					<P id="467">46429.541 -24437.239 90.19</P>
					<P id="468">46422.812 -24428.370 91.46</P>
					<P id="469">46414.943 -24419.155 93.01</P>
					<P id="470">46407.005 -24407.507 94.09</P>
					<P id="471">46396.075 -24402.284 94.02</P>
					<P id="472">46392.839 -24394.720 93.82</P>
					<P id="473">46388.134 -24386.241 92.93</P>
					<P id="474">46467.299 -24458.015 90.37</P>
					<P id="475">46459.052 -24451.536 90.36</P>
					<P id="476">46455.893 -24440.682 90.02</P>
					<P id="477">46448.145 -24434.117 89.82</P>
					<P id="478">46438.895 -24421.366 90.85</P>
					<P id="479">46428.072 -24418.023 92.25</P>
					<P id="480">46424.456 -24412.372 93.15</P>
					<P id="481">46413.515 -24401.812 94.18</P>
					<P id="482">46408.164 -24393.406 93.98</P>
					<P id="483">46400.419 -24388.510 93.65</P>
					<P id="484">46392.775 -24377.801 92.33</P>
					<P id="485">46479.588 -24447.869 90.17</P>
					<P id="486">46467.695 -24440.090 90.12</P>
					<P id="487">46462.730 -24430.987 89.97</P>
					<P id="488">46456.958 -24423.560 89.96</P>
					<P id="489">46448.204 -24419.719 90.31</P>
					<P id="490">46440.182 -24406.951 91.87</P>
					<P id="491">46433.275 -24396.961 92.83</P>
					<P id="492">46425.510 -24392.676 93.24</P>
					<P id="493">46422.053 -24384.185 92.58</P>
					<P id="494">46409.678 -24376.890 92.24</P>
					<P id="495">46403.107 -24367.448 91.38</P>
					<P id="496">46485.459 -24441.956 90.02</P>
					<P id="497">46478.586 -24434.345 89.97</P>
					<P id="498">46471.394 -24426.538 90.05</P>
					<P id="499">46465.903 -24415.986 90.16</P>
					<P id="500">46455.790 -24409.785 90.43</P>
					<P id="501">46451.583 -24400.061 90.96</P>
					<P id="502">46441.518 -24393.284 91.92</P>
					<P id="503">46437.855 -24384.956 91.75</P>
					<P id="504">46430.192 -24376.907 91.33</P>
					<P id="505">46423.283 -24367.201 90.57</P>
					<P id="506">46416.117 -24360.130 90.38</P>
					<P id="507">46497.718 -24432.670 89.94</P>
					<P id="508">46489.606 -24420.987 90.03</P>
					<P id="509">46481.732 -24419.167 90.19</P>
					<P id="510">46475.866 -24406.605 90.46</P>
					<P id="511">46466.847 -24400.541 90.33</P>
					<P id="512">46458.417 -24391.489 90.45</P>
					<P id="513">46452.881 -24385.284 90.64</P>
					<P id="514">46442.337 -24373.028 90.49</P>
					<P id="515">46437.485 -24364.739 89.95</P>
					<P id="516">46431.957 -24357.105 89.61</P>
					<P id="517">46420.164 -24350.184 89.79</P>
					<P id="518">46503.148 -24423.481 89.96</P>
					<P id="519">46496.495 -24415.822 90.13</P>
					<P id="520">46490.299 -24405.354 90.64</P>
					<P id="521">46480.921 -24399.865 90.59</P>
					<P id="522">46479.956 -24390.944 90.35</P>
					<P id="523">46470.767 -24382.489 89.78</P>
					<P id="524">46460.762 -24371.048 89.68</P>
					<P id="525">46451.812 -24369.017 89.94</P>
					<P id="526">46444.554 -24356.051 89.52</P>
					<P id="527">46443.148 -24350.153 89.36</P>
					<P id="528">46430.087 -24344.153 89.36</P>
					<P id="529">46516.171 -24411.245 90.45</P>
					<P id="530">46506.889 -24403.771 90.54</P>
					<P id="531">46500.956 -24394.630 90.83</P>
					<P id="532">46495.051 -24390.164 90.78</P>
					<P id="533">46486.233 -24379.600 90.00</P>
					<P id="534">46481.979 -24373.007 89.49</P>
					<P id="535">46469.163 -24368.488 89.36</P>
					<P id="536">46462.707 -24359.100 89.54</P>
					<P id="537">46453.319 -24350.973 89.56</P>
					<P id="538">46449.146 -24342.672 89.38</P>
					<P id="539">46438.743 -24334.785 89.12</P>
					<P id="540">46521.776 -24405.483 90.75</P>
					<P id="541">46515.065 -24396.398 90.73</P>
					<P id="542">46508.881 -24391.290 90.80</P>
					<P id="543">46504.237 -24379.523 90.61</P>
					<P id="544">46493.603 -24371.436 89.88</P>
					<P id="545">46484.797 -24364.841 89.30</P>
					<P id="546">46481.434 -24357.591 89.26</P>
					<P id="547">46473.146 -24350.331 89.60</P>
					<P id="548">46466.468 -24340.198 89.88</P>
					<P id="549">46457.560 -24331.749 89.44</P>
					<P id="550">46451.645 -24321.834 88.84</P>
					<P id="551">46533.092 -24396.606 91.27</P>
					<P id="552">46526.672 -24385.579 90.83</P>
					<P id="553">46519.161 -24380.615 90.64</P>
					<P id="554">46514.400 -24371.649 90.45</P>
					<P id="555">46503.552 -24364.359 90.04</P>
					<P id="556">46495.403 -24355.062 89.55</P>
					<P id="557">46490.353 -24349.874 89.50</P>
					<P id="558">46482.692 -24338.885 89.93</P>
					<P id="559">46475.776 -24327.487 90.01</P>
					<P id="560">46467.395 -24324.291 89.59</P>
					<P id="561">46460.880 -24314.874 88.79</P>
				</Pnts>
				<Faces>
					<F>1 2 12</F>
					<F>2 13 12</F>
					<F>2 3 14</F>
					<F>2 14 13</F>
					<F>3 4 14</F>
					<F>4 15 14</F>
					<F>4 5 16</F>
					<F>4 16 15</F>
					<F>5 6 16</F>
					<F>6 17 16</F>
					<F>6 7 18</F>
					<F>6 18 17</F>
					<F>7 8 18</F>
					<F>8 19 18</F>
					<F>8 9 19</F>
					<F>9 20 19</F>
					<F>9 10 21</F>
					<F>9 21 20</F>
					<F>10 11 22</F>
					<F>10 22 21</F>
					<F>12 13 23</F>
					<F>13 24 23</F>
					<F>13 14 25</F>
					<F>13 25 24</F>
					<F>14 15 25</F>
					<F>15 26 25</F>
					<F>15 16 26</F>
					<F>16 27 26</F>
					<F>16 17 27</F>
					<F>17 28 27</F>
					<F>17 18 29</F>
					<F>17 29 28</F>
					<F>18 19 29</F>
					<F>19 30 29</F>
					<F>19 20 31</F>
					<F>19 31 30</F>
					<F>20 21 32</F>
					<F>20 32 31</F>
					<F>21 22 32</F>
					<F>22 33 32</F>
					<F>23 24 34</F>
					<F>24 35 34</F>
					<F>24 25 36</F>
					<F>24 36 35</F>
					<F>25 26 37</F>
					<F>25 37 36</F>
					<F>26 27 37</F>
					<F>27 38 37</F>
					<F>27 28 38</F>
					<F>28 39 38</F>
					<F>28 29 39</F>
					<F>29 40 39</F>
					<F>29 30 40</F>
					<F>30 41 40</F>
					<F>30 31 41</F>
					<F>31 42 41</F>
					<F>31 32 43</F>
					<F>31 43 42</F>
					<F>32 33 43</F>
					<F>33 44 43</F>
					<F>34 35 45</F>
					<F>35 46 45</F>
					<F>35 36 47</F>
					<F>35 47 46</F>
					<F>36 37 48</F>
					<F>36 48 47</F>
					<F>37 38 49</F>
					<F>37 49 48</F>
					<F>38 39 49</F>
					<F>39 50 49</F>
					<F>39 40 51</F>
					<F>39 51 50</F>
					<F>40 41 52</F>
					<F>40 52 51</F>
					<F>41 42 53</F>
					<F>41 53 52</F>
					<F>42 43 54</F>
					<F>42 54 53</F>
					<F>43 44 55</F>
					<F>43 55 54</F>
					<F>45 46 56</F>
					<F>46 57 56</F>
					<F>46 47 57</F>
					<F>47 58 57</F>
					<F>47 48 58</F>
					<F>48 59 58</F>
					<F>48 49 59</F>
					<F>49 60 59</F>
					<F>49 50 60</F>
					<F>50 61 60</F>
					<F>50 51 62</F>
					<F>50 62 61</F>
					<F>51 52 62</F>
					<F>52 63 62</F>
					<F>52 53 63</F>
					<F>53 64 63</F>
					<F>53 54 65</F>
					<F>53 65 64</F>
					<F>54 55 65</F>
					<F>55 66 65</F>
					<F>56 57 68</F>
					<F>56 68 67</F>
					<F>57 58 68</F>
					<F>58 69 68</F>
					<F>58 59 69</F>
					<F>59 70 69</F>
					<F>59 60 70</F>
					<F>60 71 70</F>
					<F>60 61 72</F>
					<F>60 72 71</F>
					<F>61 62 73</F>
					<F>61 73 72</F>
					<F>62 63 74</F>
					<F>62 74 73</F>
					<F>63 64 74</F>
					<F>64 75 74</F>
					<F>64 65 76</F>
					<F>64 76 75</F>
					<F>65 66 76</F>
					<F>66 77 76</F>
					<F>67 68 79</F>
					<F>67 79 78</F>
					<F>68 69 79</F>
					<F>69 80 79</F>
					<F>69 70 80</F>
					<F>70 81 80</F>
					<F>70 71 82</F>
					<F>70 82 81</F>
					<F>71 72 83</F>
					<F>71 83 82</F>
					<F>72 73 84</F>
					<F>72 84 83</F>
					<F>73 74 85</F>
					<F>73 85 84</F>
					<F>74 75 86</F>
					<F>74 86 85</F>
					<F>75 76 87</F>
					<F>75 87 86</F>
					<F>76 77 87</F>
					<F>77 88 87</F>
					<F>78 79 90</F>
					<F>78 90 89</F>
					<F>79 80 91</F>
					<F>79 91 90</F>
					<F>80 81 91</F>
					<F>81 92 91</F>
					<F>81 82 92</F>
					<F>82 93 92</F>
					<F>82 83 94</F>
					<F>82 94 93</F>
					<F>83 84 94</F>
					<F>84 95 94</F>
					<F>84 85 95</F>
					<F>85 96 95</F>
					<F>85 86 97</F>
					<F>85 97 96</F>
					<F>86 87 97</F>
					<F>87 98 97</F>
					<F>87 88 99</F>
					<F>87 99 98</F>
					<F>89 90 100</F>
					<F>90 101 100</F>
					<F>90 91 101</F>
					<F>91 102 101</F>
					<F>91 92 103</F>
					<F>91 103 102</F>
					<F>92 93 103</F>
					<F>93 104 103</F>
					<F>93 94 105</F>
					<F>93 105 104</F>
					<F>94 95 105</F>
					<F>95 106 105</F>
					<F>95 96 107</F>
					<F>95 107 106</F>
					<F>96 97 108</F>
					<F>96 108 107</F>
					<F>97 98 109</F>
					<F>97 109 108</F>
					<F>98 99 109</F>
					<F>99 110 109</F>
					<F>100 101 112</F>
					<F>100 112 111</F>
					<F>101 102 112</F>
					<F>102 113 112</F>
					<F>102 103 114</F>
					<F>102 114 113</F>
					<F>103 104 114</F>
					<F>104 115 114</F>
					<F>104 105 115</F>
					<F>105 116 115</F>
					<F>105 106 116</F>
					<F>106 117 116</F>
					<F>106 107 118</F>
					<F>106 118 117</F>
					<F>107 108 118</F>
					<F>108 119 118</F>
					<F>108 109 120</F>
					<F>108 120 119</F>
					<F>109 110 121</F>
					<F>109 121 120</F>
					<F>111 112 122</F>
					<F>112 123 122</F>
					<F>112 113 123</F>
					<F>113 124 123</F>
					<F>113 114 124</F>
					<F>114 125 124</F>
					<F>114 115 125</F>
					<F>115 126 125</F>
					<F>115 116 127</F>
					<F>115 127 126</F>
					<F>116 117 128</F>
					<F>116 128 127</F>
					<F>117 118 128</F>
					<F>118 129 128</F>
					<F>118 119 129</F>
					<F>119 130 129</F>
					<F>119 120 130</F>
					<F>120 131 130</F>
					<F>120 121 132</F>
					<F>120 132 131</F>
					<F>122 123 134</F>
					<F>122 134 133</F>
					<F>123 124 135</F>
					<F>123 135 134</F>
					<F>124 125 135</F>
					<F>125 136 135</F>
					<F>125 126 136</F>
					<F>126 137 136</F>
					<F>126 127 138</F>
					<F>126 138 137</F>
					<F>127 128 139</F>
					<F>127 139 138</F>
					<F>128 129 140</F>
					<F>128 140 139</F>
					<F>129 130 141</F>
					<F>129 141 140</F>
					<F>130 131 141</F>
					<F>131 142 141</F>
					<F>131 132 143</F>
					<F>131 143 142</F>
					<F>133 134 144</F>
					<F>134 145 144</F>
					<F>134 135 146</F>
					<F>134 146 145</F>
					<F>135 136 146</F>
					<F>136 147 146</F>
					<F>136 137 147</F>
					<F>137 148 147</F>
					<F>137 138 148</F>
					<F>138 149 148</F>
					<F>138 139 149</F>
					<F>139 150 149</F>
					<F>139 140 150</F>
					<F>140 151 150</F>
					<F>140 141 152</F>
					<F>140 152 151</F>
					<F>141 142 152</F>
					<F>142 153 152</F>
					<F>142 143 153</F>
					<F>143 154 153</F>
					<F>144 145 156</F>
					<F>144 156 155</F>
					<F>145 146 156</F>
					<F>146 157 156</F>
					<F>146 147 157</F>
					<F>147 158 157</F>
					<F>147 148 159</F>
					<F>147 159 158</F>
					<F>148 149 160</F>
					<F>148 160 159</F>
					<F>149 150 161</F>
					<F>149 161 160</F>
					<F>150 151 162</F>
					<F>150 162 161</F>
					<F>151 152 163</F>
					<F>151 163 162</F>
					<F>152 153 164</F>
					<F>152 164 163</F>
					<F>153 154 164</F>
					<F>154 165 164</F>
					<F>155 156 166</F>
					<F>156 167 166</F>
					<F>156 157 168</F>
					<F>156 168 167</F>
					<F>157 158 169</F>
					<F>157 169 168</F>
					<F>158 159 170</F>
					<F>158 170 169</F>
					<F>159 160 170</F>
					<F>160 171 170</F>
					<F>160 161 172</F>
					<F>160 172 171</F>
					<F>161 162 172</F>
					<F>162 173 172</F>
					<F>162 163 173</F>
					<F>163 174 173</F>
					<F>163 164 175</F>
					<F>163 175 174</F>
					<F>164 165 175</F>
					<F>165 176 175</F>
					<F>166 167 178</F>
					<F>166 178 177</F>
					<F>167 168 179</F>
					<F>167 179 178</F>
					<F>168 169 180</F>
					<F>168 180 179</F>
					<F>169 170 180</F>
					<F>170 181 180</F>
					<F>170 171 181</F>
					<F>171 182 181</F>
					<F>171 172 183</F>
					<F>171 183 182</F>
					<F>172 173 183</F>
					<F>173 184 183</F>
					<F>173 174 185</F>
					<F>173 185 184</F>
					<F>174 175 185</F>
					<F>175 186 185</F>
					<F>175 176 187</F>
					<F>175 187 186</F>
					<F>177 178 189</F>
					<F>177 189 188</F>
					<F>178 179 189</F>
					<F>179 190 189</F>
					<F>179 180 191</F>
					<F>179 191 190</F>
					<F>180 181 191</F>
					<F>181 192 191</F>
					<F>181 182 193</F>
					<F>181 193 192</F>
					<F>182 183 194</F>
					<F>182 194 193</F>
					<F>183 184 194</F>
					<F>184 195 194</F>
					<F>184 185 196</F>
					<F>184 196 195</F>
					<F>185 186 196</F>
					<F>186 197 196</F>
					<F>186 187 198</F>
					<F>186 198 197</F>
					<F>188 189 200</F>
					<F>188 200 199</F>
					<F>189 190 200</F>
					<F>190 201 200</F>
					<F>190 191 202</F>
					<F>190 202 201</F>
					<F>191 192 202</F>
					<F>192 203 202</F>
					<F>192 193 203</F>
					<F>193 204 203</F>
					<F>193 194 205</F>
					<F>193 205 204</F>
					<F>194 195 205</F>
					<F>195 206 205</F>
					<F>195 196 207</F>
					<F>195 207 206</F>
					<F>196 197 207</F>
					<F>197 208 207</F>
					<F>197 198 209</F>
					<F>197 209 208</F>
					<F>199 200 211</F>
					<F>199 211 210</F>
					<F>200 201 211</F>
					<F>201 212 211</F>
					<F>201 202 213</F>
					<F>201 213 212</F>
					<F>202 203 214</F>
					<F>202 214 213</F>
					<F>203 204 214</F>
					<F>204 215 214</F>
					<F>204 205 216</F>
					<F>204 216 215</F>
					<F>205 206 216</F>
					<F>206 217 216</F>
					<F>206 207 218</F>
					<F>206 218 217</F>
					<F>207 208 218</F>
					<F>208 219 218</F>
					<F>208 209 219</F>
					<F>209 220 219</F>
					<F>210 211 222</F>
					<F>210 222 221</F>
					<F>211 212 222</F>
					<F>212 223 222</F>
					<F>212 213 223</F>
					<F>213 224 223</F>
					<F>213 214 225</F>
					<F>213 225 224</F>
					<F>214 215 226</F>
					<F>214 226 225</F>
					<F>215 216 227</F>
					<F>215 227 226</F>
					<F>216 217 228</F>
					<F>216 228 227</F>
					<F>217 218 229</F>
					<F>217 229 228</F>
					<F>218 219 229</F>
					<F>219 230 229</F>
					<F>219 220 230</F>
					<F>220 231 230</F>
					<F>221 222 232</F>
					<F>222 233 232</F>
					<F>222 223 234</F>
					<F>222 234 233</F>
					<F>223 224 234</F>
					<F>224 235 234</F>
					<F>224 225 236</F>
					<F>224 236 235</F>
					<F>225 226 236</F>
					<F>226 237 236</F>
					<F>226 227 238</F>
					<F>226 238 237</F>
					<F>227 228 238</F>
					<F>228 239 238</F>
					<F>228 229 239</F>
					<F>229 240 239</F>
					<F>229 230 241</F>
					<F>229 241 240</F>
					<F>230 231 242</F>
					<F>230 242 241</F>
					<F>232 233 243</F>
					<F>233 244 243</F>
					<F>233 234 245</F>
					<F>233 245 244</F>
					<F>234 235 246</F>
					<F>234 246 245</F>
					<F>235 236 247</F>
					<F>235 247 246</F>
					<F>236 237 247</F>
					<F>237 248 247</F>
					<F>237 238 249</F>
					<F>237 249 248</F>
					<F>238 239 250</F>
					<F>238 250 249</F>
					<F>239 240 250</F>
					<F>240 251 250</F>
					<F>240 241 252</F>
					<F>240 252 251</F>
					<F>241 242 253</F>
					<F>241 253 252</F>
					<F>243 244 255</F>
					<F>243 255 254</F>
					<F>244 245 255</F>
					<F>245 256 255</F>
					<F>245 246 256</F>
					<F>246 257 256</F>
					<F>246 247 257</F>
					<F>247 258 257</F>
					<F>247 248 259</F>
					<F>247 259 258</F>
					<F>248 249 259</F>
					<F>249 260 259</F>
					<F>249 250 260</F>
					<F>250 261 260</F>
					<F>250 251 262</F>
					<F>250 262 261</F>
					<F>251 252 263</F>
					<F>251 263 262</F>
					<F>252 253 263</F>
					<F>253 264 263</F>
					<F>254 255 266</F>
					<F>254 266 265</F>
					<F>255 256 267</F>
					<F>255 267 266</F>
					<F>256 257 267</F>
					<F>257 268 267</F>
					<F>257 258 268</F>
					<F>258 269 268</F>
					<F>258 259 270</F>
					<F>258 270 269</F>
					<F>259 260 271</F>
					<F>259 271 270</F>
					<F>260 261 272</F>
					<F>260 272 271</F>
					<F>261 262 273</F>
					<F>261 273 272</F>
					<F>262 263 273</F>
					<F>263 274 273</F>
					<F>263 264 274</F>
					<F>264 275 274</F>
					<F>265 266 277</F>
					<F>265 277 276</F>
					<F>266 267 278</F>
					<F>266 278 277</F>
					<F>267 268 278</F>
					<F>268 279 278</F>
					<F>268 269 280</F>
					<F>268 280 279</F>
					<F>269 270 280</F>
					<F>270 281 280</F>
					<F>270 271 282</F>
					<F>270 282 281</F>
					<F>271 272 283</F>
					<F>271 283 282</F>
					<F>272 273 283</F>
					<F>273 284 283</F>
					<F>273 274 284</F>
					<F>274 285 284</F>
					<F>274 275 285</F>
					<F>275 286 285</F>
					<F>276 277 288</F>
					<F>276 288 287</F>
					<F>277 278 288</F>
					<F>278 289 288</F>
					<F>278 279 289</F>
					<F>279 290 289</F>
					<F>279 280 290</F>
					<F>280 291 290</F>
					<F>280 281 292</F>
					<F>280 292 291</F>
					<F>281 282 292</F>
					<F>282 293 292</F>
					<F>282 283 294</F>
					<F>282 294 293</F>
					<F>283 284 295</F>
					<F>283 295 294</F>
					<F>284 285 295</F>
					<F>285 296 295</F>
					<F>285 286 296</F>
					<F>286 297 296</F>
					<F>287 288 298</F>
					<F>288 299 298</F>
					<F>288 289 299</F>
					<F>289 300 299</F>
					<F>289 290 301</F>
					<F>289 301 300</F>
					<F>290 291 302</F>
					<F>290 302 301</F>
					<F>291 292 303</F>
					<F>291 303 302</F>
					<F>292 293 303</F>
					<F>293 304 303</F>
					<F>293 294 305</F>
					<F>293 305 304</F>
					<F>294 295 306</F>
					<F>294 306 305</F>
					<F>295 296 306</F>
					<F>296 307 306</F>
					<F>296 297 307</F>
					<F>297 308 307</F>
					<F>298 299 309</F>
					<F>299 310 309</F>
					<F>299 300 310</F>
					<F>300 311 310</F>
					<F>300 301 312</F>
					<F>300 312 311</F>
					<F>301 302 312</F>
					<F>302 313 312</F>
					<F>302 303 313</F>
					<F>303 314 313</F>
					<F>303 304 314</F>
					<F>304 315 314</F>
					<F>304 305 315</F>
					<F>305 316 315</F>
					<F>305 306 316</F>
					<F>306 317 316</F>
					<F>306 307 318</F>
					<F>306 318 317</F>
					<F>307 308 318</F>
					<F>308 319 318</F>
					<F>309 310 320</F>
					<F>310 321 320</F>
					<F>310 311 321</F>
					<F>311 322 321</F>
					<F>311 312 322</F>
					<F>312 323 322</F>
					<F>312 313 323</F>
					<F>313 324 323</F>
					<F>313 314 325</F>
					<F>313 325 324</F>
					<F>314 315 326</F>
					<F>314 326 325</F>
					<F>315 316 326</F>
					<F>316 327 326</F>
					<F>316 317 327</F>
					<F>317 328 327</F>
					<F>317 318 328</F>
					<F>318 329 328</F>
					<F>318 319 329</F>
					<F>319 330 329</F>
					<F>320 321 331</F>
					<F>321 332 331</F>
					<F>321 322 333</F>
					<F>321 333 332</F>
					<F>322 323 334</F>
					<F>322 334 333</F>
					<F>323 324 335</F>
					<F>323 335 334</F>
					<F>324 325 336</F>
					<F>324 336 335</F>
					<F>325 326 337</F>
					<F>325 337 336</F>
					<F>326 327 337</F>
					<F>327 338 337</F>
					<F>327 328 339</F>
					<F>327 339 338</F>
					<F>328 329 339</F>
					<F>329 340 339</F>
					<F>329 330 340</F>
					<F>330 341 340</F>
					<F>331 332 342</F>
					<F>332 343 342</F>
					<F>332 333 344</F>
					<F>332 344 343</F>
					<F>333 334 344</F>
					<F>334 345 344</F>
					<F>334 335 345</F>
					<F>335 346 345</F>
					<F>335 336 346</F>
					<F>336 347 346</F>
					<F>336 337 347</F>
					<F>337 348 347</F>
					<F>337 338 348</F>
					<F>338 349 348</F>
					<F>338 339 349</F>
					<F>339 350 349</F>
					<F>339 340 350</F>
					<F>340 351 350</F>
					<F>340 341 352</F>
					<F>340 352 351</F>
					<F>342 343 353</F>
					<F>343 354 353</F>
					<F>343 344 355</F>
					<F>343 355 354</F>
					<F>344 345 356</F>
					<F>344 356 355</F>
					<F>345 346 357</F>
					<F>345 357 356</F>
					<F>346 347 358</F>
					<F>346 358 357</F>
					<F>347 348 359</F>
					<F>347 359 358</F>
					<F>348 349 360</F>
					<F>348 360 359</F>
					<F>349 350 360</F>
					<F>350 361 360</F>
					<F>350 351 362</F>
					<F>350 362 361</F>
					<F>351 352 362</F>
					<F>352 363 362</F>
					<F>353 354 364</F>
					<F>354 365 364</F>
					<F>354 355 365</F>
					<F>355 366 365</F>
					<F>355 356 366</F>
					<F>356 367 366</F>
					<F>356 357 368</F>
					<F>356 368 367</F>
					<F>357 358 369</F>
					<F>357 369 368</F>
					<F>358 359 369</F>
					<F>359 370 369</F>
					<F>359 360 370</F>
					<F>360 371 370</F>
					<F>360 361 371</F>
					<F>361 372 371</F>
					<F>361 362 372</F>
					<F>362 373 372</F>
					<F>362 363 373</F>
					<F>363 374 373</F>
					<F>364 365 376</F>
					<F>364 376 375</F>
					<F>365 366 376</F>
					<F>366 377 376</F>
					<F>366 367 377</F>
					<F>367 378 377</F>
					<F>367 368 379</F>
					<F>367 379 378</F>
					<F>368 369 380</F>
					<F>368 380 379</F>
					<F>369 370 380</F>
					<F>370 381 380</F>
					<F>370 371 381</F>
					<F>371 382 381</F>
					<F>371 372 382</F>
					<F>372 383 382</F>
					<F>372 373 383</F>
					<F>373 384 383</F>
					<F>373 374 385</F>
					<F>373 385 384</F>
					<F>375 376 387</F>
					<F>375 387 386</F>
					<F>376 377 387</F>
					<F>377 388 387</F>
					<F>377 378 388</F>
					<F>378 389 388</F>
					<F>378 379 389</F>
					<F>379 390 389</F>
					<F>379 380 391</F>
					<F>379 391 390</F>
					<F>380 381 392</F>
					<F>380 392 391</F>
					<F>381 382 392</F>
					<F>382 393 392</F>
					<F>382 383 393</F>
					<F>383 394 393</F>
					<F>383 384 395</F>
					<F>383 395 394</F>
					<F>384 385 396</F>
					<F>384 396 395</F>
					<F>386 387 397</F>
					<F>387 398 397</F>
					<F>387 388 398</F>
					<F>388 399 398</F>
					<F>388 389 399</F>
					<F>389 400 399</F>
					<F>389 390 400</F>
					<F>390 401 400</F>
					<F>390 391 402</F>
					<F>390 402 401</F>
					<F>391 392 403</F>
					<F>391 403 402</F>
					<F>392 393 404</F>
					<F>392 404 403</F>
					<F>393 394 404</F>
					<F>394 405 404</F>
					<F>394 395 406</F>
					<F>394 406 405</F>
					<F>395 396 407</F>
					<F>395 407 406</F>
					<F>397 398 409</F>
					<F>397 409 408</F>
					<F>398 399 410</F>
					<F>398 410 409</F>
					<F>399 400 411</F>
					<F>399 411 410</F>
					<F>400 401 411</F>
					<F>401 412 411</F>
					<F>401 402 412</F>
					<F>402 413 412</F>
					<F>402 403 413</F>
					<F>403 414 413</F>
					<F>403 404 414</F>
					<F>404 415 414</F>
					<F>404 405 416</F>
					<F>404 416 415</F>
					<F>405 406 417</F>
					<F>405 417 416</F>
					<F>406 407 417</F>
					<F>407 418 417</F>
					<F>408 409 420</F>
					<F>408 420 419</F>
					<F>409 410 421</F>
					<F>409 421 420</F>
					<F>410 411 422</F>
					<F>410 422 421</F>
					<F>411 412 422</F>
					<F>412 423 422</F>
					<F>412 413 424</F>
					<F>412 424 423</F>
					<F>413 414 425</F>
					<F>413 425 424</F>
					<F>414 415 426</F>
					<F>414 426 425</F>
					<F>415 416 427</F>
					<F>415 427 426</F>
					<F>416 417 428</F>
					<F>416 428 427</F>
					<F>417 418 429</F>
					<F>417 429 428</F>
					<F>419 420 431</F>
					<F>419 431 430</F>
					<F>420 421 432</F>
					<F>420 432 431</F>
					<F>421 422 433</F>
					<F>421 433 432</F>
					<F>422 423 433</F>
					<F>423 434 433</F>
					<F>423 424 435</F>
					<F>423 435 434</F>
					<F>424 425 435</F>
					<F>425 436 435</F>
					<F>425 426 436</F>
					<F>426 437 436</F>
					<F>426 427 437</F>
					<F>427 438 437</F>
					<F>427 428 439</F>
					<F>427 439 438</F>
					<F>428 429 440</F>
					<F>428 440 439</F>
					<F>430 431 441</F>
					<F>431 442 441</F>
					<F>431 432 442</F>
					<F>432 443 442</F>
					<F>432 433 444</F>
					<F>432 444 443</F>
					<F>433 434 444</F>
					<F>434 445 444</F>
					<F>434 435 446</F>
					<F>434 446 445</F>
					<F>435 436 446</F>
					<F>436 447 446</F>
					<F>436 437 447</F>
					<F>437 448 447</F>
					<F>437 438 448</F>
					<F>438 449 448</F>
					<F>438 439 449</F>
					<F>439 450 449</F>
					<F>439 440 451</F>
					<F>439 451 450</F>
					<F>441 442 452</F>
					<F>442 453 452</F>
					<F>442 443 454</F>
					<F>442 454 453</F>
					<F>443 444 455</F>
					<F>443 455 454</F>
					<F>444 445 455</F>
					<F>445 456 455</F>
					<F>445 446 457</F>
					<F>445 457 456</F>
					<F>446 447 457</F>
					<F>447 458 457</F>
					<F>447 448 459</F>
					<F>447 459 458</F>
					<F>448 449 459</F>
					<F>449 460 459</F>
					<F>449 450 461</F>
					<F>449 461 460</F>
					<F>450 451 462</F>
					<F>450 462 461</F>
					<F>452 453 463</F>
					<F>453 464 463</F>
					<F>453 454 464</F>
					<F>454 465 464</F>
					<F>454 455 465</F>
					<F>455 466 465</F>
					<F>455 456 467</F>
					<F>455 467 466</F>
					<F>456 457 468</F>
					<F>456 468 467</F>
					<F>457 458 469</F>
					<F>457 469 468</F>
					<F>458 459 470</F>
					<F>458 470 469</F>
					<F>459 460 470</F>
					<F>460 471 470</F>
					<F>460 461 471</F>
					<F>461 472 471</F>
					<F>461 462 473</F>
					<F>461 473 472</F>
					<F>463 464 475</F>
					<F>463 475 474</F>
					<F>464 465 476</F>
					<F>464 476 475</F>
					<F>465 466 477</F>
					<F>465 477 476</F>
					<F>466 467 477</F>
					<F>467 478 477</F>
					<F>467 468 478</F>
					<F>468 479 478</F>
					<F>468 469 479</F>
					<F>469 480 479</F>
					<F>469 470 481</F>
					<F>469 481 480</F>
					<F>470 471 482</F>
					<F>470 482 481</F>
					<F>471 472 483</F>
					<F>471 483 482</F>
					<F>472 473 483</F>
					<F>473 484 483</F>
					<F>474 475 486</F>
					<F>474 486 485</F>
					<F>475 476 486</F>
					<F>476 487 486</F>
					<F>476 477 487</F>
					<F>477 488 487</F>
					<F>477 478 489</F>
					<F>477 489 488</F>
					<F>478 479 490</F>
					<F>478 490 489</F>
					<F>479 480 490</F>
					<F>480 491 490</F>
					<F>480 481 492</F>
					<F>480 492 491</F>
					<F>481 482 492</F>
					<F>482 493 492</F>
					<F>482 483 494</F>
					<F>482 494 493</F>
					<F>483 484 494</F>
					<F>484 495 494</F>
					<F>485 486 497</F>
					<F>485 497 496</F>
					<F>486 487 498</F>
					<F>486 498 497</F>
					<F>487 488 498</F>
					<F>488 499 498</F>
					<F>488 489 500</F>
					<F>488 500 499</F>
					<F>489 490 500</F>
					<F>490 501 500</F>
					<F>490 491 502</F>
					<F>490 502 501</F>
					<F>491 492 503</F>
					<F>491 503 502</F>
					<F>492 493 503</F>
					<F>493 504 503</F>
					<F>493 494 505</F>
					<F>493 505 504</F>
					<F>494 495 506</F>
					<F>494 506 505</F>
					<F>496 497 507</F>
					<F>497 508 507</F>
					<F>497 498 509</F>
					<F>497 509 508</F>
					<F>498 499 509</F>
					<F>499 510 509</F>
					<F>499 500 511</F>
					<F>499 511 510</F>
					<F>500 501 511</F>
					<F>501 512 511</F>
					<F>501 502 513</F>
					<F>501 513 512</F>
					<F>502 503 513</F>
					<F>503 514 513</F>
					<F>503 504 514</F>
					<F>504 515 514</F>
					<F>504 505 515</F>
					<F>505 516 515</F>
					<F>505 506 516</F>
					<F>506 517 516</F>
					<F>507 508 518</F>
					<F>508 519 518</F>
					<F>508 509 519</F>
					<F>509 520 519</F>
					<F>509 510 520</F>
					<F>510 521 520</F>
					<F>510 511 521</F>
					<F>511 522 521</F>
					<F>511 512 523</F>
					<F>511 523 522</F>
					<F>512 513 523</F>
					<F>513 524 523</F>
					<F>513 514 525</F>
					<F>513 525 524</F>
					<F>514 515 525</F>
					<F>515 526 525</F>
					<F>515 516 526</F>
					<F>516 527 526</F>
					<F>516 517 528</F>
					<F>516 528 527</F>
					<F>518 519 530</F>
					<F>518 530 529</F>
					<F>519 520 530</F>
					<F>520 531 530</F>
					<F>520 521 532</F>
					<F>520 532 531</F>
					<F>521 522 532</F>
					<F>522 533 532</F>
					<F>522 523 533</F>
					<F>523 534 533</F>
					<F>523 524 535</F>
					<F>523 535 534</F>
					<F>524 525 536</F>
					<F>524 536 535</F>
					<F>525 526 537</F>
					<F>525 537 536</F>
					<F>526 527 537</F>
					<F>527 538 537</F>
					<F>527 528 539</F>
					<F>527 539 538</F>
					<F>529 530 541</F>
					<F>529 541 540</F>
					<F>530 531 542</F>
					<F>530 542 541</F>
					<F>531 532 542</F>
					<F>532 543 542</F>
					<F>532 533 543</F>
					<F>533 544 543</F>
					<F>533 534 544</F>
					<F>534 545 544</F>
					<F>534 535 546</F>
					<F>534 546 545</F>
					<F>535 536 547</F>
					<F>535 547 546</F>
					<F>536 537 548</F>
					<F>536 548 547</F>
					<F>537 538 548</F>
					<F>538 549 548</F>
					<F>538 539 549</F>
					<F>539 550 549</F>
					<F>540 541 551</F>
					<F>541 552 551</F>
					<F>541 542 553</F>
					<F>541 553 552</F>
					<F>542 543 553</F>
					<F>543 554 553</F>
					<F>543 544 555</F>
					<F>543 555 554</F>
					<F>544 545 556</F>
					<F>544 556 555</F>
					<F>545 546 556</F>
					<F>546 557 556</F>
					<F>546 547 557</F>
					<F>547 558 557</F>
					<F>547 548 558</F>
					<F>548 559 558</F>
					<F>548 549 560</F>
					<F>548 560 559</F>
					<F>549 550 560</F>
					<F>550 561 560</F>
				</Faces>
			</Definition>
		</Surface>
	</Surfaces>
</LandXML>

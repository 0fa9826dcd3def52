package instances

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// A sample is a file with what is said of it, and the note that it must give.
type sample struct{ data, columns, note string }

// fourTowns are the distances between A, B, C and D in the samples below.
var fourTowns = []float64{0, 1, 9, 4, 1, 0, 2, 8, 9, 2, 0, 3, 4, 8, 3, 0}

// checkSamples reads each sample, and has a function judge the instance.
func checkSamples(t *testing.T, samples []sample, isRight func(in *Instance) bool) {
	t.Helper()
	for _, s := range samples {
		in, err := fromText(s.data, Options{Columns: s.columns})
		if err != nil {
			t.Errorf("%.200q: %v", s.data, err)
			continue
		}
		if !isRight(in) || len(in.reading.Evidence) == 0 {
			t.Errorf("%.200q: %v %v %q %v, read as %+v", s.data, in.matrix, in.coordinates, in.names, in.ids, in.reading)
		}
		checkNote(t, s.data[:min(len(s.data), 200)], in, s.note)
	}
}

func hasFourTowns(in *Instance) bool { return slices.Equal(in.matrix, fourTowns) }

var roadLists = []sample{
	{"from,to,km\nA,B,1\nA,C,9\nA,D,4\nB,C,2\nB,D,8\nC,D,3", "", "both ways"},
	{"A B 1\nA C 9\nA D 4\nB C 2\nB D 8\nC D 3\nEND OF INPUT", "", "both ways"},
	{"W,X,1\nW,Y,9\nW,Z,4\nX,Y,2\nX,Z,8\nY,Z,3", "", "both ways"},
	{"A -> B 1\nA -> C 9\nA -> D 4\nB -> C 2\nB -> D 8\nC -> D 3", "", "both ways"},
	{"A;B;1,0\nA;C;9,0\nA;D;4,0\nB;C;2,0\nB;D;8,0\nC;D;3,0", "", "both ways"},
	{"City 1\tCity 2\t1\nCity 1\tCity 3\t9\nCity 1\tCity 4\t4\nCity 2\tCity 3\t2\nCity 2\tCity 4\t8\nCity 3\tCity 4\t3", "", "both ways"},
	{"La Paz  Ayr     1\nLa Paz  St Ives 9\nLa Paz  Rome    4\nAyr     St Ives 2\nAyr     Rome    8\nSt Ives  Rome   3", "", "both ways"},
	{"3 4 3\n1 2 1\n1 3 9\n4 1 4\n2 3 2\n2 4 8", "", "both ways"},
	{"4 6\n0 1 1\n0 2 9\n0 3 4\n1 2 2\n1 3 8\n2 3 3", "", "number of cities"},
	{"4 6\n0 1 1\n0 2 9\n0 3 4\n1 2 2\n1 3 8\n2 3 3\n0 3", "", "after the 6 rows"},
	{"4 6\nA B 1\nA C 9\nA D 4\nB C 2\nB D 8\nC D 3\n2", "", "after the 6 rows"},
	{"4\n6\n0 1 1\n0 2 9\n0 3 4\n1 2 2\n1 3 8\n2 3 3", "", "number of cities"},
	{"6\nA B 1\nA C 9\nA D 4\nB C 2\nB D 8\nC D 3", "", "number of cities"},
	{"4 6\nA B 1\nA C 9\nA D 4\nB C 2\nB D 8\nC D 3", "", "number of cities"},
	{"c towns\np sp 4 6\na 1 2 1\na 1 3 9\na 1 4 4\na 2 3 2\na 2 4 8\na 3 4 3", "", "both ways"},
	{",u,v,w\n0,10,20,1\n1,10,30,9\n2,10,40,4\n3,20,30,2\n4,20,40,8\n5,30,40,3", "", "both ways"},
	{"A B 1 60\nA C 9 61\nA D 4 62\nB C 2 63\nB D 8 64\nC D 3 65", "", "add --columns distance=4"},
	{"Minutes,Ziel,Von,Miles\n7,B,A,1\n7,C,A,9\n7,D,A,4\n7,C,B,2\n7,D,B,8\n7,D,C,3", "", `measured by column "Miles"`},
	{"city1,city2,km,time\nA,B,7,1\nA,C,7,9\nA,D,7,4\nB,C,7,2\nB,D,7,8\nC,D,7,3", "time", "both ways"},
	{"city1,city2,km,time\nA,B,7,1\nA,C,7,9\nA,D,7,4\nB,C,7,2\nB,D,7,8\nC,D,7,3", "distance=4", "both ways"},
	{"city1,city2,km,time\nA,B,7,1\nA,C,7,9\nA,D,7,4\nB,C,7,2\nB,D,7,8\nC,D,7,3", "from,to,-,distance,two-way", ""},
	{"city1,city2,km,time\nA,B,7,1\nA,C,7,9\nA,D,7,4\nB,C,7,2\nB,D,7,8\nC,D,7,3", "city1,city2,time", "both ways"},
	{"origin_id,destination_id,entry_cost,total_cost\n1,2,0,1\n1,3,0,9\n1,4,0,4\n2,3,0,2\n2,4,0,8\n3,4,0,3", "", "total_cost"},
	{"from,to,from_lat,from_lon,distance\nA,B,5,5,1\nA,C,5,5,9\nA,D,5,5,4\nB,C,6,6,2\nB,D,6,6,8\nC,D,7,7,3", "", "both ways"},
	{"from,to,km\nA,A,0\nA,B,1\nA,B,5\nA,C,9\nA,D,4\nB,C,2\nB,D,8\nC,D,3", "", "the shortest is used"},
	{"from,to,km\nA,B,1\nB,A,1\nA,C,9\nA,D,4\nb,C,2\nB,D,8\nC,D,3", "", "another letter case"},
	{"1 2 1\n2 1 1\n1 3 9\n3 1 9\n1 4 4\n4 1 4\n2 3 2\n3 2 2\n2 4 8\n4 2 8\n3 4 3\n4 3 3", "", ""},
}

func TestListsOfRoadsAsPeopleWriteThem(t *testing.T) { checkSamples(t, roadLists, hasFourTowns) }

func TestOneWayRoadsStayOneWay(t *testing.T) {
	inf := math.Inf(1)
	checkSamples(t, []sample{
		{"from,to,km\nA,B,1\nB,A,1\nB,C,2\nC,A,3", "", "2 of the 4 roads have no row for the way back"},
		{"from,to,km\nA,B,1\nB,A,1\nB,C,2\nC,B,NA\nC,A,3\nA,C,", "", "have no road"},
		{"from,to,km,oneway\nA,B,1,no\nB,C,2,yes\nA,C,3,-1", "", "have no road"},
		{"A B 1\nB A 1\nB C 2\nC A 3", "one-way", "have no road"},
	}, func(in *Instance) bool { return slices.Equal(in.matrix, []float64{0, 1, inf, 1, 0, 2, 3, inf, 0}) })
}

var triangles = []sample{
	{"1\n9 2\n4 8 3", "", "one half"},
	{"4\n1\n9 2\n4 8 3", "", "one half"},
	{"1 9 4\n2 8\n3", "", "one half"},
	{"4\n0 1 9 4\n0 2 8\n0 3\n0", "", "one half"},
	{"- 1 9 4\n- 2 8\n- 3\n-", "", "one half"},
	{"1,,\n9,2,\n4,8,3", "", "one half"},
	{",1,9,4\n,,2,8\n,,,3\n,,,", "", "one half"},
	{"1 2 3 4\n1 9 4\n2 8\n3", "", "one half"},
	{"  1 2 3\n2 1\n3 9 2\n4 4 8 3", "", "one half"},
	{";1;2;3;4\n1;\n2;1;\n3;9;2;\n4;4;8;3;", "", "one half"},
	{"0 0 0 0\n1 0 0 0\n9 2 0 0\n4 8 3 0", "", "all zeros"},
	{"0,NA,NA,NA\n1,0,NA,NA\n9,2,0,NA\n4,8,3,0", "", "one half"},
	{"-1 1 9 4\n1 -1 2 8\n9 2 -1 3\n4 8 3 -1", "", ""},
	{"4\n0 1 9 4 1 0\n2 8 9 2 0 3\n4 8 3 0", "", "number of cities"},
	{"4\n0 1 0 9 2 0 4 8 3 0", "", "one half"},
	{"4\n0 1 9 4 0 2 8\n0 3 0", "", "one half"},
	{"4\n0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0\n10", "", "after the 4 rows"},
	{"4\n5 5\n6 5\n7 1\n0 3\n0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0", "", "the distances come from the matrix"},
	{"id x y\n1 5 5\n2 6 5\n3 7 1\n4 0 3\nDistances\n1\n9 2\n4 8 3", "", "the distances come from the matrix"},
	{"0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0\n5 5\n6 5\n7 1\n0 3", "", "the distances come from the matrix"},
}

func TestTrianglesAndCourseMatrices(t *testing.T) { checkSamples(t, triangles, hasFourTowns) }

var namedTriangles = []sample{
	{"   La Paz Ayr St Ives\nAyr 1\nSt Ives 9 2\nRio de Janeiro 4 8 3", "", "one half"},
	{"   Ayr St Ives Rio de Janeiro\nLa Paz 1 9 4\nAyr 2 8\nSt Ives 3", "", "one half"},
	{",La Paz,Ayr,St Ives\nAyr,1,,\nSt Ives,9,2,\nRio de Janeiro,4,8,3", "", "one half"},
	{"La Paz\nAyr 1\nSt Ives 9 2\nRio de Janeiro 4 8 3", "", "one half"},
	{"La Paz;LP;0\nAyr;AY;1;0\nSt Ives;SI;9;2;0\nRio de Janeiro;RJ;4;8;3;0", "", "other labels"},
	{"La Paz Ayr St Ives Rio de Janeiro\nLa Paz 0 1 9 4\nAyr 1 0 2 8\nSt Ives 9 2 0 3\nRio de Janeiro 4 8 3 0", "", ""},
	{"1,La Paz,0,1,9,4\n2,Ayr,1,0,2,8\n3,St Ives,9,2,0,3\n4,Rio de Janeiro,4,8,3,0", "", "other labels"},
	{"Miles,,La Paz,Ayr,St Ives,Rio de Janeiro\nLa Paz,1 High St,0,,,\nAyr,2 Low St,1,0,,\nSt Ives,Quay,9,2,0,\nRio de Janeiro,Lapa,4,8,3,0", "", "other labels"},
	{"4\nLa Paz\nAyr\nSt Ives\nRio de Janeiro\n0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0", "", "number of cities"},
	{"La Paz,5,5\nAyr,6,5\nSt Ives,7,1\nRio de Janeiro,0,3\n0,1,9,4\n1,0,2,8\n9,2,0,3\n4,8,3,0", "", "from the matrix"},
}

func TestEachCityOfATriangleKeepsItsName(t *testing.T) {
	checkSamples(t, namedTriangles, func(in *Instance) bool {
		return hasFourTowns(in) && slices.Equal(in.names, []string{"La Paz", "Ayr", "St Ives", "Rio de Janeiro"})
	})
	checkSamples(t, []sample{{"Route 66 0 1 9 4\nAyr 1 0 2 8\nPier 7 9 2 0 3\nRome 4 8 3 0", "", ""}}, func(in *Instance) bool {
		return hasFourTowns(in) && in.names[2] == "Pier 7"
	})
}

func TestEachWordForNoRoad(t *testing.T) {
	for _, word := range []string{"null", "NULL", "NA", "n/a", "#N/A", "None", "nan", "-1"} {
		data := strings.ReplaceAll("-1,1,?,4\n1,-1,2,8\n?,2,-1,3\n4,8,3,-1", "?", word)
		if in := loadText(t, data); !math.IsInf(in.Distance(0, 2), 1) || in.Distance(1, 3) != 8 {
			t.Errorf("%s: %v", word, in.matrix)
		}
	}
}

// degreeTables are ways to write 33°30′ S, 70°45′ W and 0°15′ S, 100°30′ E.
var degreeTables = []sample{
	{"lat,NS,lon,EW\n33.5,S,70.75,W\n0.25,s,100.5,e", "", ""},
	{"lat;lon;a;b\n33,5;70,75;South;West\n0,25;100,5;South;East", "", ""},
	{"latitude,lat_dir,longitude,lon_dir\n-33.5,S,70.75,W\n0.25,S,100.5,E", "", ""},
	{"lat,lon,bearing\n-33.5,-70.75,E\n-0.25,100.5,W", "", ""},
	{"\"LatD\", \"LatM\", \"LatS\", \"NS\", \"LonD\", \"LonM\", \"LonS\", \"EW\"\n33, 29, 60, \"S\", 70, 45, 0, \"W\"\n0, 15, 0, \"S\", 100, 30, 0, \"E\"", "", ""},
	{"lat_deg,lat_min,lon_deg,lon_min\n-33,30,-70,45\n-0,15,100,30", "", ""},
	{"Latitude (deg),Latitude (min),Longitude (deg),Longitude (min)\n-33,30,-70,45\n0,-15,100,30", "", ""},
	{"lat_d,lat_m,lon_d,lon_m\n-33°,30',-70°,45 min\n-0°,15′,100°,30", "", ""},
	{"lat,lat_min,lon\n-33.5,-34,-70.75\n-0.25,-1,100.5", "", `"lat_min" is passed over`},
	{"lat,min,lon,min\n-33,30,-70,45\n-0,15,100,30", "", ""},
	{"San Jose 33 30 S 70 45 W\nPadang 0 15 S 100 30 E", "", ""},
	{"1,S,33.5,W,70.75\n2,S,0.25,E,100.5", "", ""},
	{"A -33 30 -70 45\nB -0 15 100 30", "name,lat,latmin,lon,lonmin", ""},
	{"A,70°45'W,33°30'S\nB,100°30'E,0°15'S", "", ""},
	{"A 33.5S 70.75W\nB 0.25S 100.5E", "", ""},
	{"place;where\nA;33°30′S 70°45′W\nB;100°30′E, 0°15′S", "", ""},
	{"name,location,rating,reviews\nA,\"-33.5, -70.75\",3.5,10\nB,\"-0.25,100.5\",4.5,20", "", "latitude, then longitude"},
	{"A\t(-33.5, -70.75)\nB\t(-0.25, 100.5)", "", "latitude, then longitude"},
	{"name;lng/lat\nA;-70.75 -33.5\nB;100.5 -0.25", "", ""},
	{"name;at\nA;-70.75, -33.5\nB;100.5, -0.25", "", "longitude, then latitude"},
	{"name;at\nA;-70.75, -33.5\nB;100.5, -0.25", "lonlat=at", ""},
	{"POINT (-70.75 -33.5)\nPoint(100.5 -0.25)", "", ""},
	{"WKT,name\n\"SRID=4326;POINT Z (-70.75 -33.5 9)\",A\n\"LINESTRING (0 0, 1 1)\",way\nPOINT Z (100.5 -0.25 0),B", "", "not a point"},
	{"EDGE_WEIGHT_TYPE: GEOM\nNODE_COORD_SECTION\n1 -33.5 -70.75\n2 -0.25 100.5", "", ""},
}

func hasTwoPlaces(in *Instance) bool {
	isAt := func(city int, latitude, longitude float64) bool {
		north, east, known := in.Location(city)
		return known && math.Abs(north-latitude)+math.Abs(east-longitude) < 1e-9
	}
	return in.size == 2 && isAt(0, -33.5, -70.75) && isAt(1, -0.25, 100.5)
}

func TestDegreesAsPeopleWriteThem(t *testing.T) { checkSamples(t, degreeTables, hasTwoPlaces) }

const sixPoints = "10.5 20.5\n85.5 95.5\n40.5 70.5\n95.5 80.5\n20.5 15.5\n60.5 40.5\n"

func TestAFirstLineThatIsNoCityIsNamed(t *testing.T) {
	checkSamples(t, []sample{
		{"6 2\n" + sixPoints, "", "add --salesmen 2"},
		{"6 2\n" + strings.ReplaceAll(sixPoints, ".5", ""), "", "add --salesmen 2"},
		{"6 2 0\n0 10 20\n1 85 95\n2 40 70\n3 95 80\n4 20 15\n5 60 40", "", "number of cities"},
		{"100 100\n" + sixPoints, "", "line 1 (\"100 100\"): passed over as the size of a canvas"},
		{"0 100 0 100\n" + sixPoints, "", "bounding box"},
		{"0 0 100 100\n" + sixPoints, "", "bounding box"},
		{"6\n" + sixPoints + "-1 -1\n", "", "line 8"},
		{"6\n" + sixPoints + "1 3 2 4 5 6\n", "", "line 8"},
		{strings.ReplaceAll(sixPoints, "\n", " ") + "output 1 2 3 4 5 6 1\n" + "1 1 2 2 output 1 2 1", "", "line 2"},
	}, func(in *Instance) bool { return in.size == 6 && int(in.coordinates[0][0]) == 10 && in.fleet == nil })
	checkSamples(t, []sample{
		{"100.5 100.5\n" + sixPoints, "", "line 1 (\"100.5 100.5\"): read as a city"},
		{"6 50\n" + strings.ReplaceAll(sixPoints, ".5", ""), "", "line 1 (\"6 50\"): read as a city"},
		{"x y\n100 100\n" + sixPoints, "", ""},
	}, func(in *Instance) bool { return in.size == 7 })
}

func TestSalesmenInTheFileAreHonoured(t *testing.T) {
	checkSamples(t, []sample{
		{"six EUC_2D 6 3\n" + sixPoints, "", "read as 3 salesmen"},
		{"salesmen 3\n" + sixPoints, "", "read as 3 salesmen"},
		{"# Vehicles: 3\nx y\n" + sixPoints, "", "read as 3 salesmen"},
		{"A day for 3 salesmen\nx y\n" + sixPoints, "", "read as 3 salesmen"},
		{"VEHICLES: 3\nEDGE_WEIGHT_TYPE: EUC_2D\n" + fourNodes + "DEPOT_SECTION\n1\n-1", "", ""},
	}, func(in *Instance) bool { return in.fleet != nil && in.fleet.Salesmen == 3 })
}

func TestSuspectPointsAreNoted(t *testing.T) {
	for data, want := range map[string]string{
		"X,Y\n-104.99,39.74\n-97.74,30.27":                                        "--metric lonlat",
		"x,y\n10.75,59.91\n5.32,60.39":                                            "if x is the longitude",
		"x,y\n0.123,0.456\n0.789,0.012":                                           "",
		"x,y\n500,500\n510,520\n0,0\n490,505\n0,0\n495,495":                       "city 3, like 1 more, is at 0, 0",
		"x,y\n0,0\n10,20\n30,5\n15,15":                                            "",
		"x,y,TW_start,tw_end,service\n1,1,0,5,2\n9,9,3,8,2":                       `time windows ("TW_start", "tw_end") are ignored`,
		"name,street,east,north\nA,1 Mill Lane,1.5,200.5\nB,5 Oak Road,300.5,2.5": "name,-,x,y",
	} {
		checkNote(t, data, loadText(t, data), want)
	}
}

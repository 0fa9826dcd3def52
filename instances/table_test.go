package instances

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances/internal/text"
)

// fromText reads the bytes of a file without the file.
func fromText(data string, o Options) (*Instance, error) {
	file, err := text.Decode(data)
	if err != nil {
		return nil, err
	}
	in, err := parse("case", file, o)
	if err != nil {
		return nil, err
	}
	return in, in.apply(o)
}

// pointTables are ways to write the points (0, 0), (1500.5, 0), (1500.5, −4) and (7, 9), with a note that each must give.
var pointTables = map[string]string{
	"0,0\n1500.5,0\n1500.5,-4\n7,9":                                                  "",
	"  0   0\n1500.5\t0\n 1500.5 -4 \n\n7 9\nEOF":                                    "",
	"0 0\n1500,5 0\n1500,5 -4\n7 9":                                                  "",
	"0,0 0,0\n1500,5 0,0\n1500,5 -4,0\n7,0 9,0":                                      "",
	"0, 0\n1500.5, 0\n1500.5 , −4\n7, 9":                                             "",
	"X;Y\n0;0\n1.500,5;0\n1 500,5;-4\n7;9\n;\n":                                      "",
	"x,y\n0,0\n\"1,500.5\",0\n1.5005e3,'-4\n７,9":                                     "",
	"sep=;\ny;x\n0;0\n0;1500.5\n-4;1500.5\n9;7":                                      "",
	"# x y\n0 0 # home, sweet home\n1500.5 0\n% more\n1500.5 -4\n// last\n7 9":       "",
	"# y,x\n0,0 # home\n0,1500.5\n-4,1500.5\n9,7":                                    "",
	"#,x,y\n7,0,0\n3,1500.5,0\n9,1500.5,-4\n1,7,9":                                   "",
	",posX,posY,demand\n0,0,0,5\n1,1500.5,0,6\n2,1500.5,-4,\n3,7,9,n/a":              "",
	"x (km),y (km),\n0,0,\n1500.5,0,shut\n1500.5,-4,\n7,9,":                          "",
	"name x y\nNew York 0 0\nRio de Janeiro 1500.5 0\n\"Route 66\" 1500.5 -4\nO 7 9": "",
	"name,x,y\n\"Big,0,0\nB,1500.5,0\n\"C, \"\"c\"\"\",1500.5,-4\n5\" nail,7,9":      "",
	"| x | y |\n|---|---|\n| 0 | 0 |\n| 1500.5 | 0 |\n| 1500.5 | -4 |\n| 7 | 9 |":    "",
	"[[0, 0],\n [1500.5, 0],\n [1500.5, -4],\n [7, 9]]":                              "",
	"1\t0 0\n2\t1500.5 0\n3\t1500.5 -4\n4\t7 9":                                      "id,x,y",
	"2 0 0\n1 1500.5 0\n4 1500.5 -4\n3 7 9":                                          "id,x,y",
	"New York 0 0\nRome 1500.5 0\nLa Paz 1500.5 -4\nOslo 7 9":                        "name,x,y",
	"0,0,A\n1500.5,0,B\n1500.5,-4,C\n7,9,D":                                          "x,y,name",
	"plaats,oost,noord\nA,0,0\nB,1500.5,0\nC,1500.5,-4\nD,7,9":                       "name,x,y",
	"4\n0 0\n1500.5 0\n1500.5 -4\n7 9":                                               "number of cities",
	"4 3013\n1 0 0\n2 1500.5 0\n3 1500.5 -4\n4 7 9":                                  "number of cities",
	"Tour 3 of 2026 in x and y\n\nx y\n0 0\n1500.5 0\n1500.5 -4\n7 9":                "title",
	"My 4 towns\n0 0\n1500.5 0\n1500.5 -4\n7 9":                                      "title",
	"Places, spring 2026,\nx,y\n0,0\n1500.5,0\n1500.5,-4\n7,9":                       "title",
	"Saved on,2026\nx,y\n0,0\n1500.5,0\n1500.5,-4\n7,9":                              "title",
	"x,y\nm,m\n0,0\n1500.5,0\n1500.5,-4\n7,9":                                        "units",
	"n,x,y\nA,0,0\nB,1500.5,0\nC,1500.5,-4\nD,7,9\nTotal,3008,5\nSource: me":         `line 6 ("Total,3008,5") and 1 more`,
	"x,y\n0,0\n1500.5,0\nx,y\n1500.5,-4\n7,9":                                        "header again",
	"x,y\n0,0\n1500.5,0\n#5,5\n1500.5,-4\n7,9":                                       `line 4 ("#5,5"): passed over as a comment`,
	"0,0\n1500.5,0\n1500.5,-4\n7,9\n0,0":                                             "first point is repeated",
	"id,x,y\n1,0,0\n2,1500.5,0\n3,1500.5,-4\n4,7,9\n1,0,0":                           "repeated",
	"name,x,y\n\"A\nB\",0,0\nB,1500.5,0\nC,1500.5,-4\nD,7,9":                         "several lines",

	"DIMENSION: 4\nEDGE_WEIGHT_TYPE: REAL\n1 0 0\n2 1500.5 0\n3 1500.5 -4\n4 7 9":                         "no heading",
	"NODE_COORD_SECTION\n0 0\n1500.5 0\n1500.5 -4\n7 9":                                                   "numbered in order",
	"EDGE_WEIGHT_TYPE: REAL,,\nNODE_COORD_SECTION,,\n1,0,0\n2,1500.5,0\n3,1500.5,-4\n4,7,9\nEOF,,":        "",
	"EDGE_WEIGHT_TYPE = REAL\nNODE_COORD_SECTION\n1 0 0 Home\n# c\n2 1500,5 0\n3 1500,5 -4 # c\n4.0 7 9":  "",
	"Week 3: towns\nNODE_COORD_SECTION\n1 0 0\n2 1500.5 0\nCOMMENT: more\n3 1500.5 -4\n4 7 9\nEOF\n5 1 1": "after EOF",
}

func checkNote(t *testing.T, data string, in *Instance, want string) {
	t.Helper()
	if notes := strings.Join(in.Notes(), "\n"); !strings.Contains(notes, want) || want == "" && notes != "" {
		t.Errorf("%q: notes %q, want %q", data, notes, want)
	}
}

func TestPointsAsPeopleWriteThem(t *testing.T) {
	for data, note := range pointTables {
		in, err := fromText(data, Options{})
		if err != nil {
			t.Errorf("%q: %v", data, err)
			continue
		}
		if want := []point{{0, 0}, {1500.5, 0}, {1500.5, -4}, {7, 9}}; !slices.Equal(in.coordinates, want) || in.metric != unrounded {
			t.Errorf("%q: %v in %s", data, in.coordinates, in.Metric())
		}
		checkNote(t, data, in, note)
	}
}

// matrixTables are ways to write one symmetric matrix, with a note that each must give.
var matrixTables = map[string]string{
	",1,2,3,4\n1,,1,9,4\n2,1,,2,8\n3,9,2,,3\n4,4,8,3,":                            "read as labels",
	"0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0":                                          "",
	"0,1,9,4,\n1,0,2,8,\n9,2,0,3,\n4,8,3,0,":                                      "",
	",1,9,4\n1,,2,8\n9,2,,3\n4,8,3,":                                              "read as distances",
	"- 1 9 4\n1 - 2 8\n9 2 - 3\n4 8 3 -":                                          "read as distances",
	"9999 1 9 4\n1 9999 2 8\n9 2 9999 3\n4 8 3 9999":                              "",
	"inf;1,0;9;4\n1;inf;2;8\n9;2;inf;3\n4;8;3;inf":                                "",
	"[[0 1 9 4]\n [1 0 2 8]\n [9 2 0 3]\n [4 8 3 0]]":                             "",
	"A,B,C,D\n0,1,9,4\n1,0,2,8\n9,2,0,3\n4,8,3,0":                                 "",
	"A,0,1,9,4\nB,1,0,2,8\nC,9,2,0,3\nD,4,8,3,0":                                  "",
	"0,1,2,3\n0,1,9,4\n1,0,2,8\n9,2,0,3\n4,8,3,0":                                 "",
	"1 0 1 9 4\n2 1 0 2 8\n3 9 2 0 3\n4 4 8 3 0":                                  "",
	"  A B C D\nA 0 1 9 4\nB 1 0 2 8\nC 9 2 0 3\nD 4 8 3 0":                       "",
	"  1 2 3 4\n1 0 1 9 4\n2 1 0 2 8\n3 9 2 0 3\n4 4 8 3 0":                       "",
	",0,1,2,3\n0,0,1,9,4\n1,1,0,2,8\n2,9,2,0,3\n3,4,8,3,0":                        "",
	"\tW\tX\tY\tZ\nw\t0\t1\t9\t4\nx\t1\t0\t2\t8\ny\t9\t2\t0\t3\nz\t4\t8\t3\tx":    "",
	"from/to,D,B,A,C\nA,4,1,0,9\nB,8,0,1,2\nC,3,2,9,0\nD,0,8,4,3":                 "",
	"D,C,B,A,\n4,9,1,0,A\n8,2,0,1,B\n3,0,2,9,C\n0,3,8,4,D":                        "",
	",,A,B,C,D\n,A,0,1,9,4\n,B,1,0,2,8\n,C,9,2,0,3\n,D,4,8,3,0":                   "",
	",A,B,C,D,note\nA,0,1,9,4,ok\nB,1,0,2,8,\nC,9,2,0,3,\nD,4,8,3,0,":             `ignored: "note"`,
	"id,city,A,B,C,D\n1,A,0,1,9,4\n2,B,1,0,2,8\n3,C,9,2,0,3\n4,D,4,8,3,0":         `ignored: "id"`,
	",A,B,C,D\nAyr,0,1,9,4\nBude,1,0,2,8\nCork,9,2,0,3\nDeal,4,8,3,0":             "order of the rows",
	"Miles in 2026\n,A,B,C,D\nA,0,1,9,4\nB,1,0,2,8\nC,9,2,0,3\nD,4,8,3,0":         "title",
	"4\n0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0":                                       "number of cities",
	"0\n1 0\n9 2 0\n4 8 3 0":                                                      "one half",
	",A,B,C,D\nA,0,1,9,4\nB,,0,2,8\nC,,,0,3\nD,,,,0":                              "one half",
	",A,B,C,D\nA,,,,\nB,1,,,\nC,9,2,,\nD,4,8,3,":                                  "one half",
	"5 1 9 4\n1 6 2 8\n9 2 7 3\n4 8 3 1":                                          "diagonal",
	"EDGE_WEIGHT_SECTION\n0 1 9 4 1 0 2 8 9 2 0 3 4 8 3 0":                        "FULL_MATRIX of 4 cities",
	"EDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION 1 9 4\n2 8\n3":            "UPPER_ROW of 4 cities",
	"DIMENSION: 4\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\n-1 1 -1 9 2 -1\n4 8 3 -1 ": "no heading",
}

func TestMatricesAsPeopleWriteThem(t *testing.T) {
	for data, note := range matrixTables {
		in, err := fromText(data, Options{})
		if err != nil {
			t.Errorf("%q: %v", data, err)
			continue
		}
		if want := []float64{0, 1, 9, 4, 1, 0, 2, 8, 9, 2, 0, 3, 4, 8, 3, 0}; !slices.Equal(in.matrix, want) {
			t.Errorf("%q: %v", data, in.matrix)
		}
		checkNote(t, data, in, note)
	}
}

func TestMatricesGoFromRowToColumnAndMayLackRoads(t *testing.T) {
	in := loadText(t, ",30,10,20\n30,0,1,\n10,∞,0,2\n20,3,Inf,0")
	inf := math.Inf(1)
	if !slices.Equal(in.matrix, []float64{0, 1, inf, inf, 0, 2, 3, inf, 0}) || in.Symmetric() || !slices.Equal(in.ids, []int{30, 10, 20}) {
		t.Errorf("%v with ids %v", in.matrix, in.ids)
	}
	checkNote(t, "", in, "3 cells of the matrix")
}

func TestPlacesOnTheEarth(t *testing.T) {
	// A quarter of the way round: from 30° south on the date line's west to 60° north on the same meridian.
	for data, o := range map[string]Options{
		"lat,lon\n-30,179.5\n60,179.5":                         {},
		"Longitude (°),pop,LATITUDE\n179.5,1,-30\n-180.5,2,60": {},
		"stop_id,stop_lat,stop_lon\nA1,-30,179.5\nA2,60,179.5": {},
		"Länge\tBreite\n179,500\t-30,000\n179,500\t60,000":     {},
		"lat,lng\n30°S,179°30'0\"E\nN 60,179.5° E":             {},
		"lon,lat\n179.5,-30\n179.5,60":                         {Metric: "lonlat"},
		"A;179.5;-30\nB;179.5;60":                              {Metric: "lonlat"},
		"x,y,lat,lon\n1,2,-30,179.5\n3,4,60,179.5":             {Columns: "lat,lon"},
		"lat,lon\n179.5,-30\n179.5,60\n":                       {Columns: "lon,lat"},
		"5,179.5,-30\n6,179.5,60":                              {Columns: "-,lng,latitude"},
		"Title\nn,Ost,Nord\n5,179.5,-30\n9,179.5,60":           {Columns: "lat=nord,lon=2"},
		"a,b,c\n5,-30,179.5\n9,60,179.5":                       {Columns: "b,c", Metric: "latlon"},
		"5,-30,179.5\n9,60,179.5":                              {Columns: "2,3", Metric: "latlon"},
	} {
		in, err := fromText(data, o)
		if err != nil {
			t.Errorf("%q: %v", data, err)
		} else if d := in.Distance(0, 1); math.Abs(d-6371.0088*math.Pi/2) > 1e-6 || !slices.Equal(in.Coordinates(0), []float64{-30, 179.5}) {
			t.Errorf("%q: distance %v from %v", data, d, in.Coordinates(0))
		}
	}
}

func TestWhatIsUnsureIsNoted(t *testing.T) {
	for data, want := range map[string]string{
		"lat,lon\n120,10\n130,20":      "not latitudes and longitudes",
		"A;116.4;39.9\nB;117.2;39.1":   "use --metric lonlat",
		"0 1 9\n9 0 1\n1 9 0":          "--columns",
		"x;y\n1,234;5\n2,345;6":        `"1,234" is read as 1.234`,
		"x;y\n1.234;5,5\n2.345;6":      `"1.234" is read as 1234`,
		"x,y,pop\n1,2,3\n4,5\n6,7,8":   "line 3",
		",A,B\nA,0,0\nB,1,0":           "zeros are read as free edges",
		"name,x,y\nK\xf6ln,0,0\nB,1,1": "Windows-1252",
	} {
		checkNote(t, data, loadText(t, data), want)
	}
}

func TestBadRequestsAreMistakesOfUsage(t *testing.T) {
	for request, want := range map[string]string{
		"x=a": "name both x and y", "x=a,y=a": "cannot be both", "x=a,y=9": "a number from 1 to 3", "x=a,lat=b": "name both",
		"x,y,z,id": "4 roles are given for 3 columns", "q=1": "not a role", "x,y=2": "mixes two forms", "a,d": `"d" is neither`, "x,x": "twice",
	} {
		if _, err := fromText("a,b,c\n1,2,3\n4,5,6", Options{Columns: request}); !errors.Is(err, ErrOption) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", request, err, want)
		}
	}
	if _, err := Load("europe", Options{Columns: "x,y"}); !errors.Is(err, ErrOption) {
		t.Errorf("a built-in took --columns: %v", err)
	}
}

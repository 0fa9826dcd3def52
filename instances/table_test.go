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
	attempt := tryText(data, o)
	return attempt.Instance, attempt.Err
}

func tryText(data string, o Options) Attempt {
	content, err := text.Decode(data)
	if err != nil {
		return Attempt{Err: err}
	}
	return (&File{source: "case", name: "case", content: content}).Try(o)
}

// pointTables are ways to write the points (0, 0), (1500.5, 0), (1500.5, −4) and (7, 9), with a note that each must give.
var pointTables = map[string]string{
	"City No.  Y Coord  X Coord\n1 0 0\n2 0 1500.5\n3 -4 1500.5\n4 9 7":                  "",
	"y (km) x (km)\n0 0\n0 1500.5\n-4 1500.5\n9 7":                                       "",
	"Codes\tx\ty\n1 2 3 4\t0\t0\n5 6 7 8\t1500.5\t0\n1 1 1 1\t1500.5\t-4\n2 2 2 2\t7\t9": "",
	"0\t0\n1500.5\t0\n1500.5\t-4\n7 9":                                                   "",
	"0,0\n1500.5,0\n1500.5,-4\n7,9":                                                      "",
	"  0   0\n1500.5\t0\n 1500.5 -4 \n\n7 9\nEOF":                                        "",
	"0 0\n1500,5 0\n1500,5 -4\n7 9":                                                      "",
	"0,0 0,0\n1500,5 0,0\n1500,5 -4,0\n7,0 9,0":                                          "",
	"0, 0\n1500.5, 0\n1500.5 , −4\n7, 9":                                                 "",
	"X;Y\n0;0\n1.500,5;0\n1 500,5;-4\n7;9\n;\n":                                          "",
	"x,y\n0,0\n\"1,500.5\",0\n1.5005e3,'-4\n７,9":                                         "",
	"sep=;\ny;x\n0;0\n0;1500.5\n-4;1500.5\n9;7":                                          "",
	"# x y\n0 0 # home, sweet home\n1500.5 0\n% more\n1500.5 -4\n// last\n7 9":           "",
	"# y,x\n0,0 # home\n0,1500.5\n-4,1500.5\n9,7":                                        "",
	"#,x,y\n7,0,0\n3,1500.5,0\n9,1500.5,-4\n1,7,9":                                       "",
	",posX,posY,demand\n0,0,0,5\n1,1500.5,0,6\n2,1500.5,-4,\n3,7,9,n/a":                  `demands and capacities ("demand") are ignored`,
	"x (km),y (km),\n0,0,\n1500.5,0,shut\n1500.5,-4,\n7,9,":                              "",
	"name x y\nNew York 0 0\nRio de Janeiro 1500.5 0\n\"Route 66\" 1500.5 -4\nO 7 9":     "",
	"name,x,y\n\"Big,0,0\nB,1500.5,0\n\"C, \"\"c\"\"\",1500.5,-4\n5\" nail,7,9":          "",
	"| x | y |\n|---|---|\n| 0 | 0 |\n| 1500.5 | 0 |\n| 1500.5 | -4 |\n| 7 | 9 |":        "",
	"[[0, 0],\n [1500.5, 0],\n [1500.5, -4],\n [7, 9]]":                                  "",
	"1\t0 0\n2\t1500.5 0\n3\t1500.5 -4\n4\t7 9":                                          "id,x,y",
	"2 0 0\n1 1500.5 0\n4 1500.5 -4\n3 7 9":                                              "id,x,y",
	"New York 0 0\nRome 1500.5 0\nLa Paz 1500.5 -4\nOslo 7 9":                            "name,x,y",
	"A (0, 0)\nB (1500.5, 0)\nC (1500.5,-4)\nD (7, 9)":                                   "",
	"A,(0, 0)\nB,(1500.5, 0)\nC,(1500.5, -4)\nD,(7, 9)":                                  "",
	"<y> <x>\n0 0\n0 1500.5\n-4 1500.5\n9 7":                                             "",
	"0,0,A\n1500.5,0,B\n1500.5,-4,C\n7,9,D":                                              "x,y,name",
	"plaats,oost,noord\nA,0,0\nB,1500.5,0\nC,1500.5,-4\nD,7,9":                           "name,x,y",
	"4\n0 0\n1500.5 0\n1500.5 -4\n7 9":                                                   "number of cities",
	"4 3013\n1 0 0\n2 1500.5 0\n3 1500.5 -4\n4 7 9":                                      "number of cities",
	"Tour 3 of 2026 in x and y\n\nx y\n0 0\n1500.5 0\n1500.5 -4\n7 9":                    "title",
	"My 4 towns\n0 0\n1500.5 0\n1500.5 -4\n7 9":                                          "title",
	"Places, spring 2026,\nx,y\n0,0\n1500.5,0\n1500.5,-4\n7,9":                           "title",
	"Saved on,2026\nx,y\n0,0\n1500.5,0\n1500.5,-4\n7,9":                                  "title",
	"x,y\nm,m\n0,0\n1500.5,0\n1500.5,-4\n7,9":                                            "units",
	"n,x,y\nA,0,0\nB,1500.5,0\nC,1500.5,-4\nD,7,9\nTotal,3008,5\nSource: me":             `line 6 ("Total,3008,5") and 1 more`,
	"x,y\n0,0\n1500.5,0\nx,y\n1500.5,-4\n7,9":                                            "header again",
	"x,y\n0,0\n1500.5,0\n#5,5\n1500.5,-4\n7,9":                                           `line 4 ("#5,5"): passed over as a comment`,
	"0,0\n1500.5,0\n1500.5,-4\n7,9\n0,0":                                                 "first point is repeated",
	"id,x,y\n1,0,0\n2,1500.5,0\n3,1500.5,-4\n4,7,9\n1,0,0":                               "repeated",
	"name,x,y\n\"A\nB\",0,0\nB,1500.5,0\nC,1500.5,-4\nD,7,9":                             "several lines",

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

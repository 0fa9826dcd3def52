package instances

import (
	"bytes"
	"compress/gzip"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func packed(t testing.TB, data string) string {
	t.Helper()
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	if _, err := w.Write([]byte(data)); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	return out.String()
}

const fourNodes = "NODE_COORD_SECTION\n1 0 0\n2 1 0\n3 2 0\n4 3 0\n"

// badFiles has files that must be refused, and what the message must say.
var badFiles = map[string]string{
	"x,y\n":                     "no cities",
	"hello there":               "no cities",
	"3,NaN\n0,0\n3,4":           `line 1: "NaN" is not a number`,
	"3,\n0,0\n3,4":              "line 1",
	"1 5\n2 0 0\n3 3 4\n4 1 1":  "line 1",
	"1 0 0\n2 3\n3 3 4\n4 1 1":  "line 2",
	"A 1 1\nB 2\nC 3 3\nD 4 4":  "line 2",
	"A 1\nB 2 2\nC 3 3\nD 4 4":  "line 1",
	"0 0\n1 1\n2 2 2\n3 3":      "line 3",
	"0 0\n1 1\n2 2\n3":          "line 4",
	"0 0\n1 1\n2 2\nNaN NaN":    "line 4",
	"x,y\n#N/A,1\n2,2":          "line 2",
	"x,y\nn/a,n/a\n1,1\n2,2":    "line 2",
	"n,x,y\nA,1,1\nB,2,2\nC,,":  "line 4: \"C,,\" has no x",
	"x,y\n1,5,2,5\n3,5,4,5":     "line 2: expected 2 cells but found 4",
	"n,x,y\nA,1,1\nB, b,2,2":    "in quotes",
	"x,y\n0x10,1":               "not a number",
	"x,y\n\"1,234\",5":          "decimals or thousands",
	"id,x,y\n1,0,0\n1,3,4":      "city 1 is already on line 2",
	"lat,lon\n30°E,20°N":        "not a number",
	"5\n0 0\n1 1\n2 2":          "line 1: this seems to say that there are 5 cities, but there are 3",
	"from,to\n1,2\n2,3":         "no column has their lengths",
	"{\"cities\": [[1, 2]}":     "line 1: the JSON is not valid",
	"<!DOCTYPE html>\n1 2\n3 4": "web page",

	"1.5,2.5,3.5\n4,5,6\n7,8,9\n1,1,1":         "--columns x=1,y=2",
	"10,20,30\n40,50,60\n70,80,90":             "--columns matrix",
	"0,5\n5,0":                                 "--columns points, or with --columns matrix",
	"x,y,lat,lon\n1,2,3,4":                     "--columns lat=3,lon=4",
	"from_lat,from_lon,to_lat,to_lon\n1,2,3,4": "--columns",
	"id,name,lat,people\n1,A,50,1000":          "none is headed lon",
	"1,A,50.5\n2,B,51.5":                       "--columns",

	"0 1 9 4\n1 0 2 8\n9 2 0 3":                 "3 rows and 4 columns",
	"0 1 9 4\n1 0 2\n9 2 0 3\n4 8 3 0":          "line 2: the row has 3 distances",
	"0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8":            "line 4",
	",A,B,C,D\nA,0,1,9,4\nB,1,0,2,8\nC,9,2,0,3": "3 rows and 4 columns",
	",A,B,C\nA,0,1,9\nB,1,0,2":                  "2 rows and 3 columns",
	",A,B\nA,0,-1\nB,1,0":                       "line 2: the weight \"-1\" is negative",
	",A,B\nA,0,far\nB,1,0":                      "line 2",
	",B,A,C\nA,1,0,2\nB,0,1,3\nX,3,2,0":         "different labels",

	"PK\x03\x04\x14\x00":       "save the sheet as CSV",
	"\xd0\xcf\x11\xe0\xa1\xb1": "save the sheet as CSV",
	"\x1f\x8b\x08\x00":         "damaged or cut short",
	"\x00\x01\x02\x03\x04\x05": "not a text file",

	"TYPE: SOP\nEDGE_WEIGHT_SECTION\n0":                        "line 1: TYPE SOP is a sequential ordering problem",
	"TYPE: MDVRP\n" + fourNodes:                                "vehicle routing",
	fourNodes + "DEMAND_SECTION\n1 0":                          "line 6: DEMAND_SECTION belongs to a vehicle routing problem",
	"C101\nCUST NO.  XCOORD.  YCOORD.  DEMAND\n0 40 50 0":      "vehicle routing",
	"NODE_CORD_SECTION\n1 0 0":                                 "did you mean NODE_COORD_SECTION?",
	fourNodes + "5 1 2 3":                                      "line 6",
	"DIMENSION: 4\nEDGE_WEIGHT_SECTION\n1 2 3 4 5 6":           "add an EDGE_WEIGHT_FORMAT",
	fourNodes + "GTSP_SET_SECTION\n1 1 2 3 -1\n2 3 4 -1":       "line 8: city 3 is in cluster 1 and again in cluster 2",
	fourNodes + "GTSP_SET_SECTION\n1 1 2 -1\n2 3 -1":           "city 4 is in no cluster",
	fourNodes + "GTSP_SET_SECTION\n1 1 2 -1\n2 3 9 -1":         "line 8: cluster 2 lists city 9",
	fourNodes + "GTSP_SET_SECTION\n1 -1\n2 2 3 4 -1":           "cluster 1 has no cities",
	"GTSP_SETS: 3\n" + fourNodes + "GTSP_SET_SECTION\n1 2 3 4": "GTSP_SETS is 3 but GTSP_SET_SECTION lists 1",
	"TYPE: GTSP\n" + fourNodes:                                 "no clusters",
	"SOURCE_VERTEX: 9\n" + fourNodes:                           "no such city",
	"x,y,cluster\n0,0,\n1,1,a\n2,2,":                           "city 3 is in no cluster",
	"id,x,y,cluster\n1,0,0,\n2,1,1,a\n2,1,1,b":                 "must not overlap",
}

func TestBadFilesNameTheFileAndTheCause(t *testing.T) {
	for data, want := range badFiles {
		_, err := Load(fixture.Write(t, "bad.txt", data), Options{})
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "bad.txt: ") {
			t.Errorf("%.80q: error %v, want %q", data, err, want)
		}
	}
}

func TestColumnsSettleWhatIsAmbiguous(t *testing.T) {
	for _, c := range []struct {
		data, columns string
		distance      float64
	}{
		{"0,12\n5,0", "matrix", 12},
		{"0,12\n5,0", "points", 13},
		{"10,20,30\n11,22,32\n70,80,90", "matrix", 20},
		{"10,20,30\n11,22,32\n70,80,90", "x,y,z", 3},
		{"0,3,4\n3,0,8\n4,8,0", "id,x,y", 5},
		{"id,x,y\n1,0,0\n1,3,4", "id=-", 5},
	} {
		if in, err := fromText(c.data, Options{Columns: c.columns}); err != nil || in.Distance(0, 1) != c.distance {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestWhatIsTooLargeIsRefusedBeforeAllocating(t *testing.T) {
	sparse := fixture.Write(t, "sparse.csv", "x,y\n")
	if err := os.Truncate(sparse, 1<<30+1); err != nil {
		t.Fatal(err)
	}
	// Packed streams may be joined end to end: this one unpacks to a gibibyte and a mebibyte.
	bomb := strings.Repeat(packed(t, strings.Repeat("1 2\n", 1<<18)), 1025)
	for source, want := range map[string]string{
		sparse:                                "more than 1 GB",
		fixture.Write(t, "bomb.csv.gz", bomb): "once unpacked, it holds more than 1 GB",
		"random:1000001":                      "from 1 to 1000000",
		"grid:99999999999999999999":           "from 1 to 1000000",
		fixture.Write(t, "a.tsp", "DIMENSION: 1000000\n"+fourNodes):                                "there are 4 cities",
		fixture.Write(t, "b.tsp", matrixFile("10000", "FULL_MATRIX", "1")):                         "but there are 1",
		fixture.Write(t, "c.tsp", "DIMENSION: 4\n"+fourNodes+strings.Repeat("5 1 1\n", maxCities)): "which is the limit",
		fixture.Write(t, "d.csv", strings.Repeat("1,1\n", 2*maxCities)):                            "which is the limit",
		fixture.Write(t, "e.csv", "0"+strings.Repeat(",1", 12_000)+"\n1,0,1\n1,1,0"):               "limit for a matrix",
	} {
		var before, after runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&before)
		_, err := Load(source, Options{})
		runtime.ReadMemStats(&after)
		if grown := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), want) || grown > 400<<20 {
			t.Errorf("%s: %v after allocating %d MB, want %q", source, err, grown>>20, want)
		}
	}
}

package report

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestEachMapFormatHasItsOwnOrderOfDegreesAndKeepsNamesAsText(t *testing.T) {
	places := fixture.Write(t, "places.csv", "name,lat,lon\n<b>&]]>,-33.5,0.0000001\nB,10,350\nC,20,30\n")
	r := solved(t, places, instances.Options{Start: "1", End: "3"}, 2)
	for name, wants := range map[string][]string{
		"a.geojson": {`"coordinates":[[1e-7,-33.5],[-10,10],[30,20]]`, `"name":"\u003cb\u003e\u0026]]\u003e"`},
		"a.gpx":     {`<wpt lat="-33.5" lon="0.0000001">`, `<rtept lat="10" lon="-10">`, "<name>&lt;b&gt;&amp;]]&gt;</name>"},
		"a.kml":     {"<coordinates>0.0000001,-33.5 -10,10 30,20</coordinates>", "<name>&lt;b&gt;&amp;]]&gt;</name>"},
	} {
		data := string(written(t, r, name))
		for _, want := range wants {
			if !strings.Contains(data, want) {
				t.Errorf("%s lacks %s:\n%s", name, want, data)
			}
		}
	}
}

func TestEachSalesmanComesHomeAndEachCityIsMarkedOnce(t *testing.T) {
	r := solved(t, "europe", instances.Options{Salesmen: 3}, 2)
	data := string(written(t, r, "a.gpx"))
	n := r.Instance.Len()
	for element, want := range map[string]int{"<wpt ": n, "<rte>": 3, "<rtept ": n - 1 + 2*3} {
		if got := strings.Count(data, element); got != want {
			t.Errorf("%d of %s, want %d", got, element, want)
		}
	}
}

func TestALineIsCutAtTheDateLine(t *testing.T) {
	got := lineThrough([]visit{{latitude: 0, longitude: 170}, {latitude: 40, longitude: -150}})
	if want := (orb.MultiLineString{{{170, 0}, {180, 10}}, {{-180, 10}, {-150, 40}}}); !reflect.DeepEqual(got, want) {
		t.Errorf("%v, want %v", got, want)
	}
}

func TestPointsOnAPlaneMakeNoMap(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.kml")
	format, err := FormatOf(path)
	if err == nil {
		err = format.Write(path, solved(t, "random:5", instances.Options{}, 1))
	}
	if err == nil || !strings.Contains(err.Error(), "--metric lonlat") {
		t.Errorf("error %v", err)
	}
}

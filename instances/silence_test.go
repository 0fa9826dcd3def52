package instances

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestTheNameIsTheColumnThatSaysSo(t *testing.T) {
	const point = `"geometry": {"type": "Point", "coordinates": [1, 2]}`
	for _, data := range []string{
		"Site Type,Site Name,lat,lon\nStore,Mill,1,2\nGate,Dock,3,4",
		"City,StoreName,lat,lon\nAyr,Mill,1,2\nBude,Dock,3,4",
		"Country Name,City,lat,lon\nChad,Mill,1,2\nPeru,Dock,3,4",
		"类型,站点名称,北纬,东经\n甲,Mill,1,2\n乙,Dock,3,4",
		"Store,Mill,1,2\nStore,Dock,3,4\nGate,Quay,5,6\nStore,Pier,7,9",
		`[{"tags": ["a"], "kind": "shop", "place": {"title": "Mill"}, "x": 1, "y": 2}]`,
		`{"type": "Feature", "properties": {"location": {"address": "1 Lane", "name": "Mill"}}, ` + point + `}`,
		`{"towns": ["Mill", "Dock", "Quay"], "distances": ` + otherRows + `}`,
		`{"stops": [{"label": "Mill"}, {"label": "Dock"}, {"label": "Quay"}], "graph": ` + otherRows + `}`,
		`{"sights": {"Mill": [0, 0], "Dock": [1, 5], "Quay": [7, 2]}, "matrix": ` + otherRows + `}`,
		"towns = ['Mill', 'Dock', 'Quay']\ndist = " + otherRows,
	} {
		if name := loadText(t, data).CityName(0); name != "Mill" {
			t.Errorf("%q: the first city is called %q", data, name)
		}
	}
	in := loadText(t, `{"type": "Feature", "properties": {"location": {"zip": 5}}, `+point+`}`)
	if in.names != nil {
		t.Errorf("a nested object is the name %q", in.names)
	}
	checkNote(t, "", loadText(t, `{"towns": ["Mill", "Dock"], "distances": `+otherRows+`}`), `not "towns"`)
}

func TestHeadingsOfDegreesInManyLanguages(t *testing.T) {
	for _, header := range []string{
		"北纬,东经", "纬度（度）,经度（度）", "站点纬度,站点经度", "위도,경도", "Vĩ độ,Kinh độ", "Zeměpisná šířka,Zeměpisná délka",
		"अक्षांश,देशांतर", "ละติจูด,ลองจิจูด", "Широта,Довгота", "Γεωγραφικό Πλάτος,Γεωγραφικό Μήκος", "خط العرض,خط الطول",
	} {
		if in := loadText(t, header+"\n-33.5,-70.75\n-0.25,100.5"); !hasTwoPlaces(in) {
			t.Errorf("%s: %v in %s", header, in.coordinates, in.Metric())
		}
	}
}

func TestTheEndsOfAVehicleAreHonoured(t *testing.T) {
	for members, want := range map[string]goal{
		`"num_vehicles": 1, "starts": [2], "ends": [1]`: {Open: true, Start: 2, End: 1, Depot: none, Salesmen: 1},
		`"starts": [2], "ends": [2]`:                    {Start: 2, End: 2, Depot: none, Salesmen: 1},
		`"starts": [1, 1], "ends": [1, 1]`:              {Start: none, End: none, Depot: 1, Salesmen: 2},
		`"names": ["A", "B", "C"], "depot": "B"`:        {Start: 1, End: 1, Depot: none, Salesmen: 1},
	} {
		if got := loadText(t, `{"distance_matrix": `+otherRows+`, `+members+`}`).goal; fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%s: %+v", members, got)
		}
	}
}

func TestASlipInOnePlaceIsNamedWithItsLine(t *testing.T) {
	const towns = "name,lat,lon\nA,44.9,11.3\nB,45.3,10.2\n\nC,44.0,10.7\nD,44.5,11.6\n"
	for data, want := range map[string]string{
		towns + "E,45.4,1134":                         "line 7: city 5 (E) is out of range",
		towns + "E,454,11.3\nF,45,11":                 "line 7: city 5 (E) is out of range",
		towns + "E,11.3,45.4":                         "line 7: city 5 (E) is far from all the others",
		towns + "E,45.4,-11.3":                        "line 7: city 5 (E) is far from all the others",
		towns + "E,46.5,12.5":                         "",
		"x,y\n10,20\n30,5\n1500,15\n15,15\n8,30":      "line 4: city 3 is far from all the others",
		"X,Y,Z\n-104.99,39.74,1609\n-97.74,30.27,149": "--metric lonlat",
	} {
		checkNote(t, data, loadText(t, data), want)
	}
	if in := loadWith(t, "X,Y,Z\n-70.75,-33.5,520\n100.5,-0.25,8", Options{Metric: "lonlat"}); !hasTwoPlaces(in) {
		t.Errorf("with a height: %v", in.coordinates)
	}
}

func TestWhatARoutingServiceFailedAtIsRefused(t *testing.T) {
	quota := strings.Replace(googleRow("0", ""), "ZERO_RESULTS", "OVER_QUERY_LIMIT", 1)
	for data, want := range map[string]string{
		`{"code": "TooBig"}`: "error reply of a routing service (TooBig)",
		`{"error": {"code": 6004, "message": "Too many"}, "info": {"engine": {"version": "7"}}}`:    "6004: Too many",
		`{"error_code": 171, "error": "No suitable edges near location"}`:                           "171: No suitable edges near location",
		`[{"error": {"message": "Quota exceeded", "status": "RESOURCE_EXHAUSTED"}}]`:                "RESOURCE_EXHAUSTED: Quota exceeded",
		`{"message": "Wrong credentials", "hints": [{"details": "key"}]}`:                           "(Wrong credentials)",
		`{"rows": [` + quota + "," + googleRow("4", "0") + `]}`:                                     "row 1, column 2: the service failed",
		`[{"destinationIndex": 1, "status": {"code": 8}}, {"originIndex": 1, "distanceMeters": 4}]`: "entry 1: the service failed",
		`{"durations": [[0, -0.5], [0.7, 0]]}`:                                                      "negative",
		`{"matrix": ` + otherRows + `, "starts": [0, 1], "ends": [0, 1]}`:                           "one depot",
		`{"matrix": ` + otherRows + `, "starts": [0], "ends": [3]}`:                                 "no such city",
		"from,to,km\n0,0,9\n0,1,2\n1,0,3\n1,1,8\n0,2,4\n2,0,1\n2,2,7\n1,2,5\n2,1,6":                 "farther from themselves",
		"param n := 3;\nparam d : 1 2 3 :=\n1 . 5 6\n2 5 . 7\n3 6 7 .;":                             "AMPL",
		"Sets i /a,b,c/;\nTable c(i,j)\n   a b c\na    5 6\nb  5   7\nc  6 7 ;":                     "GAMS",
	} {
		if _, err := fromText(data, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.100q: error %v, want %q", data, err, want)
		}
	}
}

func TestATinyNegativeLengthIsZero(t *testing.T) {
	in := loadText(t, `{"code": "Ok", "durations": [[0, -0.1, 60], [0.1, 0, 60], [70, 70, 0]]}`)
	if in.Distance(0, 1) != 0 || in.Distance(1, 0) != 0.1 {
		t.Errorf("%v", in.matrix)
	}
	checkNote(t, "", in, "slightly negative")
}

func TestAMatrixWithAnObjectForEachPair(t *testing.T) {
	write := func(cell, row, whole string) string {
		var rows []string
		for from := range 4 {
			var cells []string
			for to := range 4 {
				cells = append(cells, fmt.Sprintf(cell, from, to, fourTowns[4*from+to]))
			}
			if strings.Contains(cell, "to_index") {
				slices.Reverse(cells)
			}
			rows = append(rows, strings.NewReplacer("FROM", fmt.Sprint(from), "CELLS", strings.Join(cells, ",")).Replace(row))
		}
		return fmt.Sprintf(whole, strings.Join(rows, ","))
	}
	const indexed = `{"from_index": %d, "to_index": %d, "time": 7, "distance": %g}`
	checkSamples(t, []sample{
		{write(indexed, "[CELLS]", `{"units": "km", "sources_to_targets": [%s]}`), "", "distance=time"},
		{write(indexed, "CELLS", `{"sources": [], "sources_to_targets": [%s]}`), "", `measured by column "distance"`},
		{write(`{"distance": {"text": "near", "value": %[3]g}}`, "[CELLS]", "[%s]"), "", ""},
		{write(`%[3]g`, "[CELLS]", `{"sources_to_targets": {"distances": [%s]}}`), "", ""},
		{write(`"p%[2]d": {"km": 7, "minutes": %[3]g}`, `"pFROM": {CELLS}`, "{%s}"), "distance=minutes", ""},
		{write(`"p%[2]d": {"km": 7, "minutes": %[3]g}`, `"pFROM": {CELLS}`, "{%s}"), "distance=4", ""},
		{`{"A": {"B": 1, "C": 9, "D": 4}, "B": {"C": 2, "D": 8}, "C": {"D": 3}}`, "", "both ways"},
	}, hasFourTowns)
}

func TestNestedObjectsHoldMoreRoadsThanAList(t *testing.T) {
	const size = 1002
	var cells, rows []string
	for to := range size {
		cells = append(cells, fmt.Sprintf(`"%d":%d`, to, 5))
	}
	for from := range size {
		rows = append(rows, fmt.Sprintf(`"%d":{%s}`, from, strings.Join(cells, ",")))
	}
	if in := loadText(t, "{"+strings.Join(rows, ",")+"}"); in.size != size || in.Distance(1001, 13) != 5 || in.ID(1001) != 1001 {
		t.Errorf("%d cities", in.size)
	}
}

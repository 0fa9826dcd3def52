package instances

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

const twoTables = "Depots\nx,y\n5,5\n9,9\nStops\nx,y\n0,0\n3,4\nsee below\n6,8\n"

func TestLinesChooseAPartOfATable(t *testing.T) {
	rows := [][]any{{"x", "y"}, {"old", "data"}, {0, 0}, {3, 4}, {6, 8}}
	for data, lines := range map[string]string{
		twoTables:                                                          "6:8,10",
		"x,y\n0,0\n3,4\n6,8\n7,7":                                          ":4",
		"1;2;3;4\n5;6;7;8\n0 0\n3 4\n6 8":                                  "3:",
		"DEMAND_SECTION\n1 0 0\n2 3 4\n3 6 8":                              "2:4",
		"1 2 3 4 5\nd = [(0,0), (3,4), (6,8)]":                             "2",
		"[[9, 9], [0, 0], [3, 4], [6, 8]]":                                 "2:",
		`[{"x": 0, "y": 0}, {"x": 3, "y": 4}, {"x": 6, "y": 8}, {"x": 1}]`: "1:3",
		workbookOf(t, rows):                                                "3,5:7",
	} {
		in, err := fromText(data, Options{Lines: lines})
		if err != nil || !slices.Equal(in.coordinates, []point{{0, 0}, {3, 4}, {6, 8}}) {
			t.Errorf("%.60q with %s: %v", data, lines, err)
		}
	}
	if _, err := fromText(twoTables, Options{Lines: "6:"}); err == nil || !strings.Contains(err.Error(), "line 9") {
		t.Errorf("lines do not keep their numbers: %v", err)
	}
}

func TestBadLinesAreMistakesOfUsage(t *testing.T) {
	for _, lines := range []string{"8:2", "0:3", "a", "2-8", "1,,2", "-1:", "50:60"} {
		if _, err := fromText(twoTables, Options{Lines: lines}); !errors.Is(err, ErrOption) {
			t.Errorf("%s: %v", lines, err)
		}
	}
	for _, data := range []string{twoMarks, `{"distances": ` + otherRows + `}`, `{"type": "Point", "coordinates": [1, 2]}`} {
		if _, err := fromText(data, Options{Lines: "1:2"}); !errors.Is(err, ErrOption) {
			t.Errorf("%.30q: %v", data, err)
		}
	}
	if _, err := Load("europe", Options{Lines: "1:5"}); !errors.Is(err, ErrOption) {
		t.Errorf("a built-in took --lines: %v", err)
	}
}

func TestARefusedTableShowsItsCells(t *testing.T) {
	a := tryText("name;x;y!\n\nA;0;0!\nB;far;1!\nC;2;2!\nD;5;1!", Options{})
	number, cells := a.Table.Row(2)
	if a.Table.Len() != 5 || a.Table.Fault != 4 || number != 4 || !slices.Equal(cells, []string{"B", "far", "1"}) {
		t.Errorf("%+v, with %q in line %d", a.Table, cells, number)
	}
	if !slices.Equal(a.Advice, []Options{{Lines: "1:3,5:"}}) || !strings.Contains(a.Err.Error(), "--lines 1:3,5: (3 cities)") {
		t.Errorf("%+v in %v", a.Advice, a.Err)
	}
}

func TestAdviceThatDoesNotReadTheFileIsLeftOut(t *testing.T) {
	// Latitude and longitude would be advised, but a cell of theirs is damaged.
	a := tryText("x,y,lat,lon\n1,2,3,4\n5,6,far,4", Options{})
	if !slices.Equal(a.Advice, []Options{{Columns: "x=1,y=2"}}) || strings.Contains(a.Err.Error(), "lat=") {
		t.Errorf("%+v in %v", a.Advice, a.Err)
	}
}

func TestOnlyAnotherLikelyReadingIsADoubt(t *testing.T) {
	for data, isDoubt := range map[string]bool{
		"59.91 10.75\n60.39 5.32":            true,
		"0 1 9\n9 0 1\n1 9 0":                true,
		"x,y\n0,0\n3,4\n6,9\n\nmy,own,notes": true,
		"Towns\nname,x,y\nA,0,0\nB,300,400":  false,
		"1 0 0\n2 300 400\n3 7 9\n4 1 1":     false,
	} {
		if a := tryText(data, Options{}); a.Err != nil || (a.Doubts != nil) != isDoubt {
			t.Errorf("%q: %q, %v", data, a.Doubts, a.Err)
		}
	}
}

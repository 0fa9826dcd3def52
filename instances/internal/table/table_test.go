package table

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/internal/base/lineset"
	"github.com/antscope/antscope/internal/base/repro"
)

func sheetOf(t *testing.T, content string) *sheet {
	t.Helper()
	s, err := newSheet(content, findDialect(content, nil), nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestSplitReadsWhatEncodingCSVWrites(t *testing.T) {
	pieces := []string{"a", "St Ives", ",", ";", `"`, "\n", "1.5", "é", "|"}
	random := repro.NewStream(1)
	for range 500 {
		sep := []separator{',', ';', '\t', '|'}[random.Below(4)]
		want := make([]string, 2+random.Below(4))
		for i := range want {
			for range random.Below(4) {
				want[i] += pieces[random.Below(len(pieces))]
			}
			want[i] = strings.TrimSpace(want[i])
		}
		var line strings.Builder
		w := csv.NewWriter(&line)
		w.Comma = rune(sep)
		if err := w.WriteAll([][]string{want}); err != nil {
			t.Fatal(err)
		}
		if got, length := sep.split(nil, line.String()+"next"); !slices.Equal(got, want) || length != line.Len() {
			t.Fatalf("%q is split into %q, of %d bytes", line.String(), got, length)
		}
	}
}

func TestTheDialectOfAFile(t *testing.T) {
	for content, want := range map[string]dialect{
		"1,2\n3,4":                 {sep: ','},
		"1,5 2,5\n3,5 4,5":         {sep: spaces},
		"1,5;2,5\n3,5;4,5":         {sep: ';'},
		"A,1,2;;\nB,3,4;;":         {sep: ',', endMark: ";;"},
		"1,,\n9,2,\n4,8,3":         {sep: ','},
		"0. 6.\n6. 0.":             {sep: spaces, endMark: "."},
		"A: 1; 2!\nB: 3; 4!":       {sep: ';', endMark: "!", labelled: true},
		"10:30 1 2\n11:45 3 4":     {sep: spaces},
		"Stop: A,1,2\nStop: B,3,4": {sep: ','},
	} {
		if got := findDialect(content, nil); got != want {
			t.Errorf("%q: %+v", content, got)
		}
	}
	if got := findDialect("1;2\n3;4\n5;6\n7,8", lineset.Set{{First: 4, Last: 4}}); got.sep != ',' {
		t.Errorf("lines that are not chosen give the separator %q", got.sep)
	}
}

func TestRowsKeepTheNumbersOfTheirLines(t *testing.T) {
	s := sheetOf(t, "x,y\n# remark\n\"a\nb\",1\n\n---\n3,4")
	var numbers []int
	var afterBlank []bool
	for _, r := range s.rows {
		numbers = append(numbers, r.Number)
		afterBlank = append(afterBlank, r.afterBlank)
	}
	if !slices.Equal(numbers, []int{1, 3, 7}) || !slices.Equal(afterBlank, []bool{false, false, true}) {
		t.Errorf("%v, %v", numbers, afterBlank)
	}
}

func TestTheMostConfidentDetection(t *testing.T) {
	type verdict struct {
		what string
		confidence
	}
	for content, want := range map[string]verdict{
		"1 2\n3 4\n5 7":                        {"points", possible},
		"x y\n1 2\n3 4":                        {"points", named},
		"0 1 9 4\n7 0 2 8\n9 2 0 3\n4 8 3 0":   {"a distance matrix", likely},
		"0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0":   {"a distance matrix", shaped},
		",A,B\nA,0,1\nB,1,0":                   {"a distance matrix", certain},
		"1\n9 2\n4 8 3":                        {"a triangle of distances", shaped},
		"A B 1\nA C 9\nB C 2":                  {"a list of roads", likely},
		"from to km\nA B 1\nA C 9":             {"a list of roads", named},
		"5 5\n6 5\n7 1\n0 1 9\n1 0 2\n9 2 0":   {"a matrix with a list", certain},
		"4\n0 1 9 4 1 0\n2 8 9 2 0 3\n4 8 3 0": {"a distance matrix", likely},
	} {
		best := sheetOf(t, content).candidates(columns.Request{})[0]
		if got := (verdict{best.by.what, best.confidence}); got != want {
			t.Errorf("%q: %v, want %v", content, got, want)
		}
	}
}

// TestALayoutFindsEachDistance lists the cells of each layout in order, and compares their places with the formula.
func TestALayoutFindsEachDistance(t *testing.T) {
	for total := range 100 {
		for _, l := range layoutsOf(total) {
			count := 0
			for row := range l.size {
				for column := range l.size {
					isListed := l.half == "" || (l.half == columns.Upper) == (column > row)
					if row == column {
						isListed = l.diagonal
					}
					if !isListed {
						continue
					}
					if got := l.index(min(row, column), max(row, column)); got != count && (l.half != "" || row <= column) {
						t.Fatalf("%+v: row %d, column %d is at %d, want %d", l, row, column, got, count)
					}
					count++
				}
			}
			if count != total {
				t.Fatalf("%+v has %d cells, want %d", l, count, total)
			}
		}
	}
}

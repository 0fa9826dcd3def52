package instances

import (
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/format"
)

// literals are fourTowns as programs write it.
var literals = []sample{
	{"[[0., 1., 9., 4.], [1., 0., 2., 8.], [9., 2., 0., 3.], [4., 8., 3., 0.]]", "", ""},
	{"import numpy as np\nd = np.array([[0, 1, 9, 4],\n [1, 0, 2, 8],\n [9, 2, 0, 3],\n [4, 8, 3, 0]], dtype=float)", "", "line 1"},
	{"[[0. 1. 9.\n  4.]\n [1. 0. 2.\n  8.]\n [9. 2. 0.\n  3.]\n [4. 8. 3.\n  0.]]", "", ""},
	{"d = ((np.inf, 1, 9, 4), (1, float('inf'), 2, 8), (9, 2, math.inf, 3), (4, 8, 3, INF))", "", ""},
	{"#define N 4\nfloat d[N][N] = {\n{0, 1.0f, 9, 4}, /* A */\n{1, 0, 2, 8}, // B\n{9, 2, 0, 3},\n{4, 8, 3, 0}\n};", "", ""},
	{"int[][] d = new int[][]{{0,1,9,4},{1,0,2,8},{9,2,0,3},{4,8,3,0}};", "", ""},
	{"{0, 1, 9, 4},\n{1, 0, 2, 8},\n{9, 2, 0, 3},\n{4, 8, 3, 0}", "", ""},
	{"D = [0 1 9 4; 1 0 2 8; 9 2 0 3; 4 8 3 0];", "", ""},
	{"% km\nD = [ ...\n0, 1, ...\n9, 4\n1, 0, 2, 8\n9, 2, 0, 3\n4, 8, 3, 0\n];", "", ""},
	{"n = 4;\nd = [|0,1,9,4\n|1,0,2,8\n|9,2,0,3\n|4,8,3,0|];", "", ""},
	{"data['distance_matrix'] = [[0,1,9,4],[1,0,2,8],[9,2,0,3],[4,8,3,0]]\ndata['num_vehicles'] = 1", "", ""},
	{"[0, 1, 9, 4, 1, 0, 2, 8, 9, 2, 0, 3, 4, 8, 3, 0]", "", ""},
	{"0 1 9 4;\n1 0 2 8;\n9 2 0 3;\n4 8 3 0", "", ""},
	{"A: 0 1 9 4\nB: 1 0 2 8\nC: 9 2 0 3\nD: 4 8 3 0", "", ""},
	{strings.ReplaceAll("0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0", " ", "\u00a0"), "", ""},
}

func TestMatricesCopiedFromPrograms(t *testing.T) { checkSamples(t, literals, hasFourTowns) }

func TestMarksAroundTheCellsAreDropped(t *testing.T) {

	for _, form := range []string{
		"N: X; Y!", "N: X, Y", "N:X,Y|", "'N': (X, Y),", `"N": [X, Y],`, "N;X;Y,,,", "N,X,Y;;", "N X Y;", "N,X,Y.",
		"N\u3000X\u2003Y", "N,\u200b X\u202f, Y !",
	} {
		row := func(name, x, y string) string {
			return strings.NewReplacer("N", name, "X", x, "Y", y).Replace(form) + "\n"
		}
		data := row("Mill", "100.5", "200") + row("Dock", "400.5", "600") + row("Quay", "7", "9")
		in := loadText(t, data)
		if !slices.Equal(in.names, []string{"Mill", "Dock", "Quay"}) || in.Distance(0, 1) != 500 {
			t.Errorf("%q: %q at %v", data, in.names, in.coordinates)
		}
	}
}

func TestPointsCopiedFromPrograms(t *testing.T) {
	checkSamples(t, []sample{
		{"cities = [(0, 0), (300, 400)]", "", ""},
		{"(0, 0), (300, 400)", "", ""},
		{"[(np.float64(0.0), np.float64(0.0)), (np.float64(300.0), np.float64(400.0))]", "", ""},
		{"all.add(new City(0, 0));\nall.add(new City(300, 400));", "", ""},
		{"const all = [\n{name: 'A', x: 0, y: 0},\n{name: 'B', x: 300, y: 400},\n];", "", ""},
		{"[City(x=0, y=0), City(x=300, y=400)]", "", ""},
		{"xy = [0 0\n300 400];", "", ""},
		{"x y\n1\u00a0000 1\u00a0000\n1\u00a0300 1\u00a0400", "", ""},
	}, func(in *Instance) bool { return in.size == 2 && in.Distance(0, 1) == 500 })
	if in, err := fromText("[[0 0]\n [1 1]\n ...\n [8 8]\n [9 9]]", Options{}); err == nil {
		t.Errorf("a list that NumPy cut short is read as %v", in.coordinates)
	}
}

func TestDamagedJSONIsNoLiteral(t *testing.T) {
	for _, data := range []string{
		`[{"x": 1, 3}]`, `{"distances": [[0, 1, 2], [4, 0,,2], [3, 5, 0]]}`, `{"distances": [[0, 1, 2], [4, 0 2], [3, 5, 0]]}`,
	} {
		if _, err := fromText(data, Options{}); err == nil || !strings.Contains(err.Error(), "the JSON is not valid") {
			t.Errorf("%s: %v", data, err)
		}
	}
}

func TestATableEndsAtABlankRowThatOtherThingsFollow(t *testing.T) {
	const square = "0,1,9,4\n1,0,2,8\n9,2,0,3\n4,8,3,0\n"
	checkSamples(t, []sample{
		{square + ",,,\nMy route,km\nB,1\nC,2\nTotal,3", "", `line 6 ("My route,km")`},
		{square + "\n1,2,3,4", "", "line 6"},
		{square + "\nMinutes\n" + strings.ReplaceAll(square, "9", "7"), "", "line 6"},
		{square + "\nfrom,to,km,sum\nA,B,1,1\nB,C,2,3\nC,D,3,6\nD,A,4,10", "", "line 6"},
		{"A B 1\nA C 9\nA D 4\nB C 2\nB D 8\nC D 3\n\nA 9\nB 2\nC 0", "", "line 8"},
		{"0,1,9,4\n1,0,2,8\n\n9,2,0,3\n4,8,3,0", "", ""},
	}, hasFourTowns)
	for _, data := range []string{
		"name,x,y\nA,0,0\nB,1,1\nC,2,5\n\nSouth,,\nD,3,3\nE,4,1\nF,5,9",
		"1\n9 2\n4 8 3\n\n5 6 7 8\n1 2 far 4 5",
	} {
		if in, err := fromText(data, Options{}); err == nil {
			t.Errorf("%q: a part of the table is read as %d cities", data, in.size)
		}
	}
}

func TestABoundingBoxMayBeRounded(t *testing.T) {
	checkSamples(t, []sample{
		{"10 95 15 95\n" + sixPoints, "", "bounding box"},
		{"11 16 96 96\n" + sixPoints, "", "bounding box"},
	}, func(in *Instance) bool { return in.size == 6 })
}

// TestATriangleIsKnownByItsCount breaks the lines of every kind of triangle in several ways.
func TestATriangleIsKnownByItsCount(t *testing.T) {
	want := loadWith(t, "x,y\n3,91\n47,12\n88,64\n15,30\n69,97\n95,8\n36,55\n60,41", Options{Metric: "rounded"})
	for name, span := range map[string]func(row int) (from, to int){
		"upper":          func(row int) (int, int) { return row + 1, 8 },
		"lower":          func(row int) (int, int) { return 0, row },
		"upper diagonal": func(row int) (int, int) { return row, 8 },
		"lower diagonal": func(row int) (int, int) { return 0, row + 1 },
		"square":         func(int) (int, int) { return 0, 8 },
	} {
		var all, wrappedRows []string
		for row := range 8 {
			var cells []string
			for column, end := span(row); column < end; column++ {
				cells = append(cells, format.Length(want.Distance(row, column)))
			}
			all = append(all, cells...)
			wrappedRows = append(wrappedRows, wrap(cells, 5)...)
		}
		for _, lines := range [][]string{wrappedRows, wrap(all, 10), wrap(all, 1), wrap(all, 99)} {
			for _, title := range []string{"", "8\n", "NAME = eight,\nSIZE = 8,\n"} {
				data := title + strings.Join(lines, "\n")
				in, err := fromText(data, Options{})
				if err != nil || in.size != 8 || in.Length(fileOrder(in)) != want.Length(fileOrder(want)) {
					t.Errorf("%s: %q: %v", name, data, err)
				}
			}
		}
	}
	const unclear = "4\n1 9 4 2\n8 3"
	checkSamples(t, []sample{{unclear, "upper", "one half"}, {"4\n1 9 2 4\n8 3", "lower", "one half"}}, hasFourTowns)
	if _, err := fromText(unclear, Options{}); err == nil || !strings.Contains(err.Error(), "--columns upper") {
		t.Errorf("%q: %v", unclear, err)
	}
}

func wrap(cells []string, width int) (lines []string) {
	for line := range slices.Chunk(cells, width) {
		lines = append(lines, strings.Join(line, " "))
	}
	return lines
}

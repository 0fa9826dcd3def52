package literal

import "testing"

func TestLiteralsBecomeJSON(t *testing.T) {
	for written, want := range map[string]string{
		"array([[0., .5],\n [1e3, -2.]], dtype=float32)": "[[0,0.5],[1e3,-2]]",
		"[[0 1]\n [2 3]]":                      "[[0,1],[2,3]]",
		"int d[2][2] = {{0, 1L}, {2.5f, 3},};": "[[0,1],[2.5,3]]",
		"D = [0 1; 2 Inf];":                    `[[0,1],[2,"inf"]]`,
		"{'A': (1, None), B: [np.nan, 2]}":     `{"A":[1,null],"B":[null,2]}`,
		`[('St \'Ives', 1), ("a#b", 2)] # c`:   `[["St 'Ives",1],["a#b",2]]`,
		"n = 2\nd['km'] = [[0], [1]]":          `{"n":2,"km":[[0],[1]]}`,
		"(1, 2), (3, 4)":                       "[[1,2],[3,4]]",
		"add(P(1, 2));\nadd(P(3, 4));":         "[[1,2],[3,4]]",
	} {
		if got, _, ok := ToJSON(written); !ok || got != want {
			t.Errorf("%q gives %s, want %s", written, got, want)
		}
	}
}

func TestTablesAndDamagedLiteralsAreLeftAlone(t *testing.T) {
	for _, written := range []string{
		"", "1,2\n3,4", "lat,lon\n(1, 2)\n(3, 4)", "A = (1, 2)\nB = (3, 4)", "POINT(1 2)\nPOINT(3 4)", "[[1, 2], [3, 4]]\n5 6",
		"[[1, 2], [3, 4]", "[[1, 2], [3, 4)]", "[[1,, 2], [3, 4]]", "[[1, 2 3], [3, 4, 5]]", "[{x: 1, 2}]", "[1 2; 3 4]'",
	} {
		if got, _, ok := ToJSON(written); ok {
			t.Errorf("%q gives %s", written, got)
		}
	}
}

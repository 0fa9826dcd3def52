package instances

import (
	"math"
	"slices"
	"testing"
)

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

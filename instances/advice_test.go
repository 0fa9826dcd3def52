package instances

import (
	"regexp"
	"strings"
	"testing"
)

// unreadable has files that no reading accounts for, and what the message must say.
var unreadable = map[string]string{
	"street,no,postcode\nMill Lane,1,80202\nOak Road,5,80014":                            "not coordinates",
	"Bakery,Mill Lane,1,80202\nSchool,Oak Road,5,80014\nShop,Hill Street,9,80123":        "not coordinates",
	"1,195 W Oakland,84115,21\n2,2530 S 500 E,84106,44\n3,233 Canyon Rd,84103,2":         "not coordinates",
	"name,Straße,PLZ\nA,Hauptstraße 1,80331":                                             "not coordinates",
	"name,population,area\nA,100,5\nB,200,7":                                             "name no coordinates",
	"lat,NS,lon,EW\n1,N,2,O\n3,S,4,W":                                                    `line 2: "O" is not the hemisphere`,
	"lat,NS,lon,EW\n-1,N,2,E":                                                            "without a sign",
	"lat_deg,lat_min,lon_deg,lon_min\n1,75,2,0":                                          "too many minutes",
	"5 9\n0 1 1\n0 2 9\n0 3 4\n1 2 2\n1 3 8\n2 3 3":                                      "count 5 places and 9 roads, but there are 4 and 6",
	"from,to,km\nA,B,1\nA,C,-9":                                                          "line 3",
	"from,to,km\nA,B,1\nA,,9\nB,C,2":                                                     "line 3",
	"A B 1\nA C 9\nB C 2\nNew York A 4\nB D 1\nC D 1":                                    "line 4: expected 3 cells",
	"1 9 4 5\n2 8\n3 1\n7":                                                               "line",
	"0 1 9\n1 0 2\n9 2 0\n0 100\n5 20\n10 30":                                            "line 4: the matrix is followed by a time window",
	"5 5\n6 5\n7 1\n0 3\n2 2\n0 1 9 4\n1 0 2 8\n9 2 0 3\n4 8 3 0":                        "5 points are listed",
	"A,81,0,,,,\nB,82,1,0,,,\nC,83,9,2,0,,\nPage 2,,,,,,\nD,84,4,8,3,0,\nE,85,4,8,3,7,0": "line",
	"Bakery,12,80202\nSchool,5,80014\nLibrary,9,80123":                                   "not coordinates",
	"5\n12 29 22 13 24 19\n3 25 6 21":                                                    "an upper or a lower triangle",
	"0.1 0.2 0.5 0.6 0.9 0.1\n0.2 0.2 0.5 0.7 0.9 0.1":                                   "end it with the word output",
	"0.1 0.2 0.3 output 1 2":                                                             "an x and a y",
	"SALESMEN: 2\nVEHICLES: 3\n" + fourNodes:                                             "keep one",
	"VEHICLES: 2\n" + fourNodes + "DEPOT_SECTION\n1\n2\n-1":                              "second depot",
	"1-4-2-3-1":                       "it is a tour",
	"1 4 2 3":                         "it is a tour",
	"2 3 1":                           "it is a tour",
	"Path\n0\n3\n1\n2\n0":             "it is a tour",
	"towns\n321.5\n1\n3\n2\n4":        "it is a tour",
	"order,id\n1,3\n2,1\n3,2\n4,4":    "it is a tour",
	"12\n0 11 2 3 4 5 6 7 8 9\n10 1":  "it is a tour",
	"4 4\n1 0 3\n0 3 4\n3 2 3\n2 1 4": "it is a tour",
	"TOUR_SECTION\n1\n2\n3\n-1":       "it is a tour",
	`{"instance": "a", "tour": [1, 3, 2], "length": 14}`: "it is a tour",
	`{"routes": [[1, 3, 2], [1, 4]], "length": 14}`:      "it is a tour",
}

func TestWhatNoReadingAccountsForIsRefused(t *testing.T) {
	for data, want := range unreadable {
		if _, err := fromText(data, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", data, err, want)
		}
	}
}

// TestTheAdviceOfAnErrorWorks follows every --columns that a message offers. Each must be accepted, and the first must be right.
func TestTheAdviceOfAnErrorWorks(t *testing.T) {
	const degree = 111.19508
	offered := regexp.MustCompile(`--columns ([\w=,-]*\w)`)
	for data, want := range map[string]float64{
		"1 0 0 7\n2 3 4 9\n3 8 8 1\n4 1 6 2\n5 9 0 4":                 5,
		"10 0 0\n20 3 4\n35 8 8\n41 1 6":                              5,
		"A,7,10.5,20.5,3\nB,2,11.5,20.5,9\nC,7,15.5,21.5,4":           degree,
		"A,100.5,10.5,3\nB,100.5,11.5,9\nC,101.5,15.5,4\nD,1.5,1.5,1": degree,
		"Oslo 59 30 10 45\nMoss 60 30 10 45\nBergen 60 23 5 19":       degree,
		"x,y,lat,lon\n1,2,3,4\n5,6,4,4":                               degree,
		"1 2 5\n2 3 1\n3 4 7\n4 1 2":                                  4.1231056,
		"n;home;work\nA;1.5, 2.5;9.5, 9.5\nB;2.5, 2.5;8.5, 1.5":       degree,
		"A,\"0,0\"\nB,\"3,4\"":                                        5,
		"A,1,10000\nB,4,10004\nC,9,10123":                             5,
		"5 20 30\n40 50 60\n70 80 90":                                 20,
		`{"a": [[0, 0], [3, 4]], "b": [[1, 1], [2, 2]]}`:              5,
	} {
		_, refusal := fromText(data, Options{})
		if refusal == nil || !offered.MatchString(refusal.Error()) {
			t.Errorf("%q: no advice in %v", data, refusal)
			continue
		}
		for i, advice := range offered.FindAllStringSubmatch(refusal.Error(), -1) {
			in, err := fromText(data, Options{Columns: advice[1]})
			if err != nil {
				t.Errorf("%q with %s: %v", data, advice[0], err)
			} else if d := in.Distance(0, 1); i == 0 && (d < want-1e-4 || d > want+1e-4) {
				t.Errorf("%q with %s: distance %v, want %v", data, advice[0], d, want)
			}
		}
	}
}

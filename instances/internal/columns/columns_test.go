package columns

import (
	"slices"
	"strings"
	"testing"
)

// A word that is not written as headings are split could never match one.
func TestEachListedWordCanMatchAHeading(t *testing.T) {
	for meaning, vocabulary := range vocabularies {
		for _, word := range vocabulary {
			if got := allWords(word); !slices.Equal(got, []string{word}) {
				t.Errorf("%s: %q is split into %q", meaning, word, got)
			}
		}
	}
	for _, role := range []Role{ID, Name, X, Y, Z, Lat, Lon, Cluster} {
		for _, word := range role.vocabulary() {
			if got, _ := RoleOf(word); got != role {
				t.Errorf("%q is listed as %s, but is read as %s", word, role, got)
			}
		}
	}
}

func TestWhatAHeadingMeans(t *testing.T) {
	for heading, want := range map[string]Role{
		"stopLat (deg)": Lat, "X (km)": X, "lat_min": Ignored, "站点经度": Lon, "Site Name": Ignored, "maximum": Ignored,
	} {
		if got, _ := RoleOf(heading); got != want {
			t.Errorf("%q is %s, want %s", heading, got, want)
		}
	}
	if from, to, ok := Ends([]string{"km", "destination_name", "originName"}); !ok || from != 2 || to != 1 {
		t.Errorf("the ends are %d and %d", from, to)
	}
	header := []string{"Country Name", "Site Type", "City", "Site Name", "Name"}
	if got := NameColumns(header); !slices.Equal(got, []int{4, 3, 2, 0}) {
		t.Errorf("the names are in %v", got)
	}
}

func TestEachFormOfARequest(t *testing.T) {
	header := strings.Fields("Ort Nord Ost km")
	for value, want := range map[string]string{
		"name,lat,lon":       "name,lat,lon,-",
		"-,y,x":              "-,y,x,-",
		"lat=nord,lon=3":     "-,lat,lon,-",
		"Ost,Nord":           "-,y,x,-",
		"from=1,to=2,km=km":  "from,to,-,distance",
		"sheet=2,name=1,2,3": "mixes two forms",
		"x=2":                "name both x and y",
		"x=2,y=9":            "from 1 to 4",
	} {
		request, err := ParseRequest(value, "")
		var plan Plan
		if err == nil {
			plan, err = request.Plan(header, len(header))
		}
		if err != nil && !strings.Contains(err.Error(), want) || err == nil && plan.List(len(header)) != want {
			t.Errorf("%s: %v, %v", value, plan, err)
		}
	}
}

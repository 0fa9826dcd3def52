package instances

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// No city that is left out is farther from the sample than the sample's closest two cities are from each other.
func TestASampleOfPlacesIsSpreadOverTheMap(t *testing.T) {
	for _, name := range []string{"europe", "asia", "world"} {
		all, _ := Load(name, Options{})
		for _, count := range []int{2, 25, all.Len()} {
			some, err := Load(name+":"+strconv.Itoa(count), Options{})
			if err != nil || some.Len() != count {
				t.Fatalf("%s:%d: %v", name, count, err)
			}
			var taken []int
			for _, p := range some.coordinates {
				taken = append(taken, slices.Index(all.coordinates, p))
			}
			closest := math.Inf(1)
			for i, a := range taken {
				if some.CityName(i) != all.CityName(a) {
					t.Errorf("%s is at the place of %s", some.CityName(i), all.CityName(a))
				}
				for _, b := range taken[:i] {
					closest = min(closest, all.Distance(a, b))
				}
			}
			for city := range all.Len() {
				near := func(other int) bool { return all.Distance(city, other) <= closest }
				if closest == 0 || !slices.ContainsFunc(taken, near) {
					t.Errorf("%s:%d has no city near %s", name, count, all.CityName(city))
				}
			}
		}
	}
}

func TestASampleOfPlacesNeedsAPossibleSize(t *testing.T) {
	for _, source := range []string{"europe:0", "europe:61", "europe:", "europe:5:7", "europe:x"} {
		if _, err := Load(source, Options{}); err == nil || !strings.Contains(err.Error(), "N of its 60 cities") {
			t.Errorf("%s: %v", source, err)
		}
	}
}

package instances

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/suggest"
)

// cityFor returns the city that a flag's value names: by id, else by name, else by name in any letter case.
func (in *Instance) cityFor(flag, value string) (int, error) {
	value = text.Name(value)
	if id, err := strconv.Atoi(value); err == nil {
		if city, ok := in.citiesByID()[id]; ok {
			return city, nil
		}
	}
	matches := in.citiesNamed(func(name string) bool { return name == value })
	if matches == nil {
		matches = in.citiesNamed(func(name string) bool { return strings.EqualFold(name, value) })
	}
	switch {
	case len(matches) == 1:
		return matches[0], nil
	case len(matches) > 1:
		return 0, optionErrorf("%s: %d cities are called %s; give the id of one, such as %d or %d",
			flag, len(matches), text.Quote(value), in.ID(matches[0]), in.ID(matches[1]))
	}
	hint := fmt.Sprintf("give an id from %d to %d", slices.Min(in.allIDs()), slices.Max(in.allIDs()))
	if name, ok := suggest.Nearest(value, in.names); ok {
		hint = "did you mean " + name + "?"
	} else if in.names != nil {
		hint += ", or a name such as " + text.Quote(in.names[0])
	}
	return 0, optionErrorf("%s: there is no city %s; %s", flag, text.Quote(value), hint)
}

func (in *Instance) citiesNamed(matches func(name string) bool) (cities []int) {
	for city, name := range in.names {
		if matches(name) {
			cities = append(cities, city)
		}
	}
	return cities
}

// nameKey is the same for two spellings of a name.
func nameKey(name string) string { return strings.ToLower(text.Name(name)) }

func (in *Instance) allIDs() []int {
	ids := make([]int, in.size)
	for city := range ids {
		ids[city] = in.ID(city)
	}
	return ids
}

func (in *Instance) citiesByID() map[int]int {
	cities := make(map[int]int, in.size)
	for city := range in.size {
		cities[in.ID(city)] = city
	}
	return cities
}

// mention refers to a city in a message.
func (in *Instance) mention(city int) string {
	if name := in.CityName(city); name != "" {
		return fmt.Sprintf("city %d (%s)", in.ID(city), name)
	}
	return fmt.Sprintf("city %d", in.ID(city))
}

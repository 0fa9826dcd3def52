package jsonfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// readBeside takes what the other members of an object say of the cities that some of its members hold.
// It returns the lists that are left unread.
func readBeside(c *found.Cities, o object, read []string) (unread object, err error) {
	if err := checkSameEnds(o); err != nil {
		return nil, err
	}
	others := slices.DeleteFunc(o.without(read...).without(fleetKeys...), func(m member) bool {
		return m.value.Type != gjson.JSON || columns.ConstraintOf(m.key) != ""
	})
	slices.SortStableFunc(others, func(a, b member) int { return placeRank(a.key) - placeRank(b.key) })
	for _, m := range others {
		isList := m.value.IsArray() && length(m.value, 1) > 0 || first(m.value).Type == gjson.JSON
		if !describeCities(c, m) && isList && !slices.Contains(serviceKeys, plain(m.key)) {
			unread = append(unread, m)
		}
	}
	return unread, readFleet(c, o)
}

var (
	// placeKeys are what a list of places is usually called, in the order of preference.
	placeKeys = strings.Fields("names citynames labels cities locations addresses nodes places sources destinations")
	// serviceKeys are members of a routing service's answer that add nothing to its table.
	serviceKeys = strings.Fields("sources destinations targets metadata info hints warnings")
	countKeys   = strings.Fields("salesmen num_salesmen vehicles num_vehicles vehicle_count number_of_vehicles")
	startKeys   = strings.Fields("starts start_nodes start start_node start_index start_city depot")
	endKeys     = strings.Fields("ends end_nodes end end_node end_index end_city")
	fleetKeys   = slices.Concat(countKeys, startKeys, endKeys)
)

func placeRank(key string) int {
	if rank := slices.Index(placeKeys, plain(key)); rank >= 0 {
		return rank
	}
	return len(placeKeys)
}

// checkSameEnds refuses a table from one set of places to another.
func checkSameEnds(o object) error {
	sources := locationsOf(o.get("sources"))
	destinations := locationsOf(o.get("destinations", "targets"))
	if sources != nil && destinations != nil && !slices.Equal(sources, destinations) {
		return errors.New("the sources of the table are not its destinations; " +
			"ask for the distances between all the places, in one order")
	}
	return nil
}

// describeCities takes the names or the positions that the cities lack from a member with an entry for each.
func describeCities(c *found.Cities, m member) (used bool) {
	list := m.value
	if length(list, 1) == 1 && first(list).IsArray() { // Valhalla has had its places in a list of one list.
		list = first(list)
	}
	if length(list, c.Size) != c.Size || c.Format == "roads" && !isInOrderOf(c.IDs, list) {
		return false
	}
	if names := namesOf(list); c.Names == nil && names != nil {
		isDistinct := len(slices.Compact(slices.Sorted(slices.Values(names)))) == c.Size
		if isDistinct || placeRank(m.key) < len(placeKeys) {
			c.Names = names
			c.Becausef("%s names the cities", text.Quote(m.key))
			used = true
		}
	}
	if c.Matrix == nil || c.Points != nil || first(list).Type != gjson.JSON {
		return used
	}
	if points := locationsOf(list); points != nil && slices.Contains(serviceKeys, plain(m.key)) {
		c.Points = points
		c.Axes = found.LatLon
		return true
	}
	places, err := readValue(list, columns.Request{})
	if err != nil || places.Size != c.Size || places.Matrix != nil {
		return used
	}
	c.Points = places.Points
	c.Axes = places.Axes
	if c.IDs == nil {
		c.IDs = places.IDs
	}
	if c.Names == nil {
		c.Names = places.Names
	}
	c.Notes = append(c.Notes, places.Notes...)
	c.Notef("the distances come from the matrix; %s only says where to draw the cities", text.Quote(m.key))
	return true
}

// isInOrderOf reports whether a list has its places in the order of some sorted ids: by its own ids, or by position.
func isInOrderOf(ids []int, list gjson.Result) bool {
	if ids == nil || !list.IsArray() {
		return false
	}
	if !first(list).Get("id").Exists() {
		return ids[0] <= 1 && ids[len(ids)-1] == ids[0]+len(ids)-1
	}
	return slices.EqualFunc(list.Array(), ids, func(place gjson.Result, id int) bool {
		return place.Get("id").String() == strconv.Itoa(id)
	})
}

// namesOf returns the names in a list of texts or of objects, or nil if it has none.
func namesOf(list gjson.Result) (names []string) {
	path := "@this"
	if top := first(list); top.IsObject() {
		fields := leaves(top)
		named := columns.NameColumns(fields.keys())
		if named == nil {
			return nil
		}
		path = fields[named[0]].path
	} else if top.Type != gjson.String || !list.IsArray() {
		return nil
	}
	for _, place := range list.ForEach {
		names = append(names, text.Name(place.Get(path).String()))
	}
	if !slices.ContainsFunc(names, func(name string) bool { return name != "" }) {
		return nil
	}
	return names
}

// locationsOf returns the latitude and longitude of a routing service's waypoints, or nil if one lacks them.
func locationsOf(waypoints gjson.Result) (points []found.Point) {
	for _, waypoint := range waypoints.ForEach {
		p, ok := location(waypoint.Get("location"))
		if !ok {
			p, ok = location(waypoint.Get("[lon,lat]"))
		}
		if !ok || len(points) > text.MaxMatrixCities {
			return nil
		}
		points = append(points, p)
	}
	return points
}

// location reads [longitude, latitude], and returns the latitude first.
func location(pair gjson.Result) (found.Point, bool) {
	longitude := pair.Get("0")
	latitude := pair.Get("1")
	areNumbers := longitude.Type == gjson.Number && latitude.Type == gjson.Number
	return found.Point{latitude.Num, longitude.Num}, areNumbers && found.IsOnEarth(latitude.Num, longitude.Num)
}

// readFleet honours the number of vehicles and where they start and end, and names the constraints beside them.
func readFleet(c *found.Cities, o object) error {
	count := o.get(countKeys...)
	c.Salesmen = max(length(count, text.MaxCities), length(o.get("starts"), text.MaxCities))
	if count.Type == gjson.Number {
		c.Salesmen = int(min(count.Int(), text.MaxCities))
	}
	if c.Salesmen > 1 {
		c.Notef("there are %d vehicles, which are read as salesmen; --salesmen gives another number", c.Salesmen)
	}
	start, errStart := cityUnder(c, o, startKeys)
	end, errEnd := cityUnder(c, o, endKeys)
	switch {
	case errStart != nil || errEnd != nil:
		return cmp.Or(errStart, errEnd)
	case end != found.Free && end != start && c.Salesmen > 1:
		return errors.New("its vehicles do not start and end at one depot, as several salesmen must; " +
			"make their starts and ends alike, or keep one vehicle")
	case end != found.Free && end != start:
		c.Ends = &found.Ends{Start: start, End: end}
		c.Notef("the vehicle does not end where it starts, so a path is asked for; --start and --end give other ends")
	case start > 0:
		c.Ends = &found.Ends{Start: start, End: start}
	}
	c.Notes = append(c.Notes, columns.ConstraintNotes(o.without("depot").keys())...)
	return nil
}

// cityUnder returns the one city that the first of some keys gives by its id, its position or its name, or else Free.
func cityUnder(c *found.Cities, o object, keys []string) (int, error) {
	i := slices.IndexFunc(keys, o.has)
	if i < 0 || o.get(keys[i]).Type == gjson.Null {
		return found.Free, nil
	}
	key := keys[i]
	values := o.get(key).Array()
	city := found.Free
	for _, value := range values {
		at := slices.Index(c.Names, text.Name(value.String()))
		if position, whole := text.Whole(value.Raw); whole && c.IDs != nil {
			at = slices.Index(c.IDs, position)
		} else if whole && position < c.Size {
			at = position
		}
		isRequired := strings.HasSuffix(key, "s") || key == "depot" && o.get(key).Type == gjson.Number
		switch isOther := city != found.Free && at != city; {
		case at < 0 && isRequired:
			return 0, fmt.Errorf("%s has %s, but there is no such city; give its id, "+
				"or without ids its position, counted from 0", text.Quote(key), text.Quote(value.Raw))
		case isOther && isRequired:
			return 0, fmt.Errorf("%s has several cities, but all the salesmen start and end at one depot; "+
				"make them alike, or keep one vehicle", text.Quote(key))
		case at < 0 || isOther:
			c.Notef("%s is ignored, as it is not the id, the position or the name of a city", text.Quote(key))
			return found.Free, nil
		}
		city = at
	}
	return city, nil
}

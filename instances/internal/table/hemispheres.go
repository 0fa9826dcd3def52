package table

import "github.com/antscope/antscope/instances/internal/columns"

// hemispheres returns the columns that hold only N and S, and only E and W, or −1 where there is not just one.
func (t points) hemispheres() (ns, ew int) {
	only := func(at []int) int {
		if len(at) != 1 {
			return -1
		}
		return at[0]
	}
	return only(t.free(func(p profile) bool { return p.northSouth > 0 && p.northSouth == p.filled })),
		only(t.free(func(p profile) bool { return p.eastWest > 0 && p.eastWest == p.filled }))
}

// takeNumbersBesideHemispheres reads rows such as "51 30 N 0 7 W" and "N 51.5 W 0.12".
// As many numbers as stand between the two letters belong to each.
func (t points) takeNumbersBesideHemispheres() {
	ns, ew := t.hemispheres()
	parts := max(ns, ew) - min(ns, ew) - 1
	if ns < 0 || ew < 0 || parts < 1 || parts > 3 {
		return
	}
	areNumbers := func(start int) bool {
		return start >= 0 && start+parts <= len(t.profiles) && every(t.profiles[start:start+parts], profile.numeric)
	}
	before := areNumbers(ns-parts) && areNumbers(ew-parts)
	after := areNumbers(ns+1) && areNumbers(ew+1)
	if before && after { // One side has the ids or something else.
		_, numbersRows := t.numbering(min(ns, ew) - 1)
		before = !numbersRows
	}
	offset := 1
	if before {
		offset = -parts
	} else if !after {
		return
	}
	for axis, letter := range map[columns.Role]int{columns.Lat: ns, columns.Lon: ew} {
		for i, r := range []columns.Role{axis, partRoles[axis].minutes, partRoles[axis].seconds}[:parts] {
			t.plan.Offer(r, letter+offset+i)
		}
	}
}

// partRoles has the roles of the further columns of each angle.
var partRoles = map[columns.Role]struct{ minutes, seconds, hemisphere columns.Role }{
	columns.Lat: {columns.LatMin, columns.LatSec, columns.NS},
	columns.Lon: {columns.LonMin, columns.LonSec, columns.EW},
}

var partRoleList = []columns.Role{
	columns.LatMin, columns.LatSec, columns.NS, columns.LonMin, columns.LonSec, columns.EW,
}

// takePartsOfAngles finds the minutes, the seconds and the hemispheres that belong to the latitude and the longitude.
func (t points) takePartsOfAngles() {
	p := t.plan
	ns, ew := t.hemispheres()
	for _, axis := range []columns.Role{columns.Lat, columns.Lon} {
		roles := partRoles[axis]
		degrees := t.profiles[p[axis]]
		letters := map[columns.Role]int{columns.Lat: ns, columns.Lon: ew}[axis]
		for i, heading := range t.header {
			of, part := columns.PartOf(heading)
			if of != axis && of != columns.Ignored || t.profiles[i].filled == 0 {
				continue
			}
			switch {
			case (part == columns.Minutes || part == columns.Seconds) && degrees.mostly(degrees.fractions):
				if of == axis && p.RoleAt(i) == columns.Ignored {
					t.cities.Notef("%s is passed over, as the degrees have decimals", columnName(t.header, i))
				}
			case part == columns.Minutes && (of == axis || i == p[axis]+1):
				p.Offer(roles.minutes, i)
			case part == columns.Seconds && (of == axis || i == p[axis]+2):
				p.Offer(roles.seconds, i)
			case part == columns.Hemisphere && !t.profiles[i].numeric() && (of == axis || i == letters):
				p.Offer(roles.hemisphere, i)
			}
		}
	}
	// Letters under other headings may be compass bearings, but hardly both kinds beside degrees that have no signs.
	if ns >= 0 && ew >= 0 && t.profiles[p[columns.Lat]].negatives+t.profiles[p[columns.Lon]].negatives == 0 {
		p.Offer(columns.NS, ns)
		p.Offer(columns.EW, ew)
	}
	if p.Has(columns.NS) || p.Has(columns.EW) {
		t.cities.Becausef("the hemispheres have columns of their own, so south and west are negative")
	}
}

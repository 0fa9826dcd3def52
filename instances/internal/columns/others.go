package columns

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// constraints are what makes a routing problem more than a travelling salesman problem.
var constraints = []struct {
	what  string
	words vocabulary
}{
	{"time windows", strings.Fields(`window windows timewindow timewindows tw ready readytime due duetime duedate earliest latest deadline
		open opens opening close closes closing starttime endtime timefrom timeto zeitfenster`)},
	{"demands and capacities", strings.Fields(`demand demands demanda bedarf load loads capacity capacities quantity qty weight amount
		pickup pickups delivery deliveries`)},
	{"service times", strings.Fields("service servicetime setup")},
	{"prizes and priorities", strings.Fields("prize prizes profit reward priority")},
	{"limits on who goes where", strings.Fields("depot depots skills breaks precedence maxtasks maxtraveltime maxdistance")},
}

// ConstraintOf returns what kind of constraint a heading names, or "".
func ConstraintOf(heading string) string {
	if IsAddress(heading) { // As in "delivery address".
		return ""
	}
	parts := words(heading)
	for _, c := range constraints {
		if c.words.names(parts) {
			return c.what
		}
	}
	return ""
}

// ConstraintNotes names the constraints among some headings that have no part in the reading.
func ConstraintNotes(unused []string) (notes []string) {
	named := map[string][]string{}
	for _, heading := range unused {
		what := ConstraintOf(heading)
		named[what] = append(named[what], heading)
	}
	for _, c := range constraints {
		if named[c.what] != nil {
			notes = append(notes, fmt.Sprintf("%s (%s) are ignored: only the length of the tour counts", c.what, text.QuoteAll(named[c.what])))
		}
	}
	return notes
}

var (
	addresses = vocabulary(strings.Fields(`address addr street house housenumber houseno zip zipcode postcode postal postalcode pincode
		adresse strasse straße hausnummer hausnr plz postleitzahl rue dirección direccion calle endereço endereco cep indirizzo adres straat huisnummer`))
	quantities = vocabulary(strings.Fields(`population pop people inhabitants einwohner area price fare rating reviews score rank year age count
		total sales revenue phone parcels packages orders visits floor elevation altitude order`))
)

// IsAddress reports whether a heading names an address, or a part of one.
func IsAddress(heading string) bool { return addresses.names(words(heading)) }

// IsNoCoordinate reports whether a heading says that its numbers are something else.
func IsNoCoordinate(heading string) bool {
	parts := words(heading)
	isOther := func(word string) bool { return quantities.has(word) || costs.has(word) || times.has(word) }
	return IsAddress(heading) || ConstraintOf(heading) != "" || slices.ContainsFunc(parts, isOther) || lengths.has(strings.Join(parts, ""))
}

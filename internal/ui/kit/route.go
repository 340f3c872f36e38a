package kit

import (
	"maps"
	"net/url"
	"slices"
	"strings"
)

// Route is the fragment of the page's address: #vessel=ID&view=NAME and a screen's own parameters.
type Route struct {
	Vessel, View string
	Params       map[string]string
}

// NewRoute takes parameters as names and values in turn.
func NewRoute(view string, params ...string) Route {
	r := Route{View: view, Params: map[string]string{}}
	for i := 0; i+1 < len(params); i += 2 {
		r.Params[params[i]] = params[i+1]
	}
	return r
}

// ParseRoute reads a fragment, and passes over any part that is malformed.
func ParseRoute(fragment string) Route {
	values, _ := url.ParseQuery(strings.TrimPrefix(fragment, "#"))
	r := Route{Vessel: values.Get("vessel"), View: values.Get("view"), Params: map[string]string{}}
	for name := range values {
		if name != "vessel" && name != "view" {
			r.Params[name] = values.Get(name)
		}
	}
	return r
}

// String gives the fragment without its #.
func (r Route) String() string {
	var parts []string
	add := func(name, value string) {
		if value != "" {
			parts = append(parts, url.QueryEscape(name)+"="+url.QueryEscape(value))
		}
	}
	add("vessel", r.Vessel)
	add("view", r.View)
	for _, name := range slices.Sorted(maps.Keys(r.Params)) {
		add(name, r.Params[name])
	}
	return strings.Join(parts, "&")
}

// Route is where the page is.
func (c *Context) Route() Route {
	r := c.route
	if c.Ship != nil {
		r.Vessel = c.Ship.Vessel.ID
	}
	return r
}

// Param is one of the route's parameters, or "".
func (c *Context) Param(name string) string { return c.route.Params[name] }

// SetParam changes the address quietly: there is no Opened event and no step for the back button. "" removes it.
func (c *Context) SetParam(name, value string) {
	params := map[string]string{}
	maps.Copy(params, c.route.Params)
	params[name] = value
	c.route.Params = params
}

// Go opens a view, with parameters as names and values in turn. The first screen is "".
func (c *Context) Go(view string, params ...string) { c.Follow(NewRoute(view, params...)) }

// Follow opens a route's view, on the vessel that is open.
func (c *Context) Follow(r Route) {
	if r.View != c.route.View {
		c.dropPassingNotices()
	}
	c.route, c.moved, c.requests.Moved = r, true, true
}

// Link is the whole address of a view of this vessel, for sharing.
func (c *Context) Link(view string, params ...string) string {
	r := NewRoute(view, params...)
	r.Vessel = c.Route().Vessel
	return c.host.Address() + "#" + r.String()
}

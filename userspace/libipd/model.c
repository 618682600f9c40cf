// SPDX-License-Identifier: GPL-2.0
/* The supported parts, by name. */

#include <strings.h>

#include "model.h"
#include "util.h"

static const struct ipd_model ipd_models[] = {
	{ "ipd2545a", .parallel = &ipd_part_ipd254xa },
	{ "ipd2547a", .parallel = &ipd_part_ipd254xa },
	{ "ipd2548a", .parallel = &ipd_part_ipd254xa },
	{ "pd2435", .parallel = &ipd_part_ipd254xa },
	{ "pd2436", .parallel = &ipd_part_ipd254xa },
	{ "pd2437", .parallel = &ipd_part_ipd254xa },
	{ "pd3535", .parallel = &ipd_part_ipd254xa },
	{ "pd3536", .parallel = &ipd_part_ipd254xa },
	{ "pd3537", .parallel = &ipd_part_ipd254xa },
	{ "pd4435", .parallel = &ipd_part_ipd254xa },
	{ "pd4436", .parallel = &ipd_part_ipd254xa },
	{ "pd4437", .parallel = &ipd_part_ipd254xa },
	{ "mpd2545", .parallel = &ipd_part_mpd254x },
	{ "mpd2547", .parallel = &ipd_part_mpd254x },
	{ "mpd2548", .parallel = &ipd_part_mpd254x },
	{ "msd2010", .serial = &ipd_part_msd2010 },
	{ "msd2011", .serial = &ipd_part_msd2011 },
	{ "msd2012", .serial = &ipd_part_msd2011 },
	{ "msd2013", .serial = &ipd_part_msd2011 },
	{ "hdsp2000lp", .serial = &ipd_part_hdsp200xlp },
	{ "hdsp2001lp", .serial = &ipd_part_hdsp200xlp },
	{ "hdsp2002lp", .serial = &ipd_part_hdsp200xlp },
	{ "hdsp2003lp", .serial = &ipd_part_hdsp200xlp },
};

const struct ipd_model *ipd_find_model(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ipd_models); i++)
		if (!strcasecmp(name, ipd_models[i].name))
			return &ipd_models[i];

	ipd_set_error("unknown model \"%.40s\"; the models are", name);
	for (i = 0; i < ARRAY_SIZE(ipd_models); i++)
		ipd_set_error("%s %s", ipd_error(), ipd_models[i].name);

	return NULL;
}

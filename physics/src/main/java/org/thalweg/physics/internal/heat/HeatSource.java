package org.thalweg.physics.internal.heat;

import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.zone.Zone;

/**
 * Heat that is released in a zone. Where there is a {@link BasePlate}, it is released in that.
 *
 * @param density per time, and per volume of the mesh (in 2D, per area and unit depth)
 */
public record HeatSource(String name, Zone zone, ScalarField density) {}

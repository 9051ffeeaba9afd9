/**
 * What each kind of device on the grid may do. The planner, the award test, dispatch and the certificate all read it
 * here, through {@link org.linepack.model.device.GridDevices}.
 */
package org.linepack.model.device;

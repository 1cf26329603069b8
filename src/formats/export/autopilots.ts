export const AUTOPILOTS = {
  ardupilot: {
    name: 'ArduPilot',
    firmwareType: 3,
    mostItems: 650,
    mostFencePoints: 70,
    radiusParameter: 'WPNAV_RADIUS',
  },
  px4: { name: 'PX4', firmwareType: 12, mostItems: 500, mostFencePoints: 64, radiusParameter: 'NAV_ACC_RAD' },
};
